// A request's body as bytes, which a redirect can send again.

import type { HttpRequest } from '#shared/http/message.ts';
import type { FileValue } from '#shared/values/file.ts';
import type { Files } from '../file-value.ts';
import { TooLarge } from './read-body.ts';

export type WrittenRequest = Omit<HttpRequest, 'body'> & { readonly body: string | Uint8Array | null };

export async function writeBody(request: HttpRequest, files: Files, limit: number): Promise<WrittenRequest> {
  const written = await withBytes(request, files);
  if (written.body === null || Buffer.byteLength(written.body) <= limit) return written;
  throw new TooLarge('the request', limit);
}

async function withBytes(request: HttpRequest, files: Files): Promise<WrittenRequest> {
  const { body, headers } = request;
  if (body === null || typeof body === 'string') return { ...request, body };
  if ('file' in body) return { ...request, body: await bytesOf(body.file, files) };
  const form = new FormData();
  for (const [name, value] of body.parts) {
    if (typeof value === 'string') form.append(name, value);
    else form.append(name, new Blob([await bytesOf(value, files)], { type: value.contentType }), value.name);
  }
  // The platform writes the parts, and chooses the boundary.
  const encoded = new Response(form);
  const type = encoded.headers.get('content-type') ?? '';
  return {
    ...request,
    headers: { ...headers, 'content-type': type },
    body: new Uint8Array(await encoded.arrayBuffer()),
  };
}

async function bytesOf({ id, name }: FileValue, files: Files): Promise<Uint8Array> {
  const bytes = await files.file(String(id));
  if (!bytes) throw new Error(`the file "${name}" is not stored here.`);
  return bytes;
}
