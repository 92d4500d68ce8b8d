// Bodies, in and out.
import type { FastifyReply, FastifyRequest } from 'fastify';
import { readJsonFile } from '#shared/formats/read-file.ts';
import { encode } from '#shared/http/url.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import type { Value } from '#shared/values/value.ts';

export function bytesOf({ body }: FastifyRequest): Uint8Array {
  return body instanceof Uint8Array ? body : new Uint8Array();
}

/** A request is one level around what it carries. */
export function jsonOf(request: FastifyRequest, limits: Limits): Value {
  return readJsonFile(bytesOf(request), { ...limits, outerLevels: 1 });
}

/** For JSON that is text already. */
export function sendJsonText(reply: FastifyReply, json: string): FastifyReply {
  return reply.type('application/json; charset=utf-8').send(Buffer.from(json));
}

/** For the declaration of a route that sends one. */
export const DOWNLOAD = { gives: 'A download.', type: 'application/octet-stream' };

/** Never by its own type: a page that some service sent must not run on the designer's origin. */
export function sendDownload(reply: FastifyReply, name: string, bytes: Uint8Array): FastifyReply {
  const encoded = encode(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  reply.header('content-disposition', `attachment; filename*=UTF-8''${encoded}`);
  return reply.type('application/octet-stream').send(Buffer.from(bytes));
}
