// Serves the built designer.

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { CALLBACK_PATH } from '#shared/api/connectors.ts';
import { Refusal } from '../refusal.ts';

/** The build puts it beside the server's folder. */
const WEB_FOLDER = '../web/';

/** Monaco and React Flow set styles inline. Nothing comes from another host. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

export function designerRoutes(app: FastifyInstance): void {
  app.get<{ Params: { file: string } }>('/assets/:file', ({ params }, reply) =>
    sendFile(reply, `assets/${params.file}`, true),
  );
  for (const file of ['icon.svg', 'theme.js']) app.get(`/${file}`, (_request, reply) => sendFile(reply, file));
  for (const page of [
    '/',
    '/flows',
    '/flows/*',
    '/connectors',
    '/connectors/*',
    '/connector-types/*',
    '/data',
    '/data/*',
    '/runs',
    '/runs/*',
    CALLBACK_PATH,
  ]) {
    app.get(page, (_request, reply) =>
      sendFile(reply.header('content-security-policy', CONTENT_SECURITY_POLICY), 'index.html'),
    );
  }
}

/** @param immutable It is named by its content. */
async function sendFile(reply: FastifyReply, path: string, immutable = false): Promise<FastifyReply> {
  const { default: send } = await import('@fastify/send');
  const { raw, headers: asked } = reply.request;
  const root = fileURLToPath(new URL(WEB_FOLDER, import.meta.url));
  const isPacked = /\bgzip\b/.test(asked['accept-encoding'] ?? '') && existsSync(`${root}${path}.gz`);
  const options = { root, immutable, maxAge: immutable ? '1y' : 0, acceptRanges: false };
  const { type, statusCode, headers, stream } = await send(raw, encodeURI(isPacked ? `${path}.gz` : path), options);
  if (type !== 'file') throw new Refusal(404, `There is no file ${path}.`);
  reply.code(statusCode).headers(headers).header('vary', 'accept-encoding');
  if (isPacked) reply.header('content-encoding', 'gzip').type(`${send.mime.getType(path)}; charset=utf-8`);
  return reply.send(stream);
}
