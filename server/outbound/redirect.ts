import type { HttpReply } from '#shared/http/message.ts';
import { httpUrlOf } from '#shared/http/url.ts';
import type { WrittenRequest } from './write-body.ts';

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** The request that a reply redirects to, if it does. Another origin gets none of the request's own headers. */
export function redirected(
  request: WrittenRequest,
  { status, headers: { location } }: Pick<HttpReply, 'status' | 'headers'>,
): WrittenRequest | undefined {
  if (!REDIRECTS.has(status) || location === undefined) return undefined;
  // A header is read as a character for each byte, so raw UTF-8 would be encoded twice.
  const address = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const target = httpUrlOf(address, request.url);
  if (!target) throw new Error(`it was redirected to "${location}", which is no HTTP address.`);
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  const body = becomesGet ? null : request.body;
  const { 'content-type': contentType, ...own } = request.headers;
  const isSameOrigin = target.origin === new URL(request.url).origin;
  const trustsAnyCertificate = isSameOrigin && request.trustsAnyCertificate;
  const headers = {
    ...(isSameOrigin && own),
    ...(body !== null && contentType !== undefined && { 'content-type': contentType }),
  };
  return {
    ...request,
    url: target.href,
    method: becomesGet ? 'GET' : request.method,
    headers,
    body,
    trustsAnyCertificate,
  };
}
