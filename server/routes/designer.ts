// Serves the built designer.

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { FastifyReply } from 'fastify';
import { CALLBACK_PATH } from '#shared/connectors/callback.ts';
import { Refusal } from '../refusal.ts';
import type { Route } from './route.ts';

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
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

const PAGES = [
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
  '/accounts',
  CALLBACK_PATH,
] as const;

/** They hold nothing of the user's, and the page that signs in is one of them. */
export function designerRoutes(route: Route): void {
  const file = { who: 'public', summary: 'Get a file of the designer', gives: 'The file.', type: '*/*' } as const;
  const page = { who: 'public', summary: 'Open the designer', gives: 'Its page.', type: 'text/html' } as const;
  route('GET /assets/:file', file, ({ params, reply }) => sendFile(reply, `assets/${params.file}`, true));
  for (const name of ['icon.svg', 'theme.js']) route(`GET /${name}`, file, ({ reply }) => sendFile(reply, name));
  for (const path of PAGES) route(`GET ${path}`, page, ({ reply }) => sendFile(reply, 'index.html'));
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
  // A worker goes by the policy of its own script, and not by that of the page.
  reply.headers({ 'content-security-policy': CONTENT_SECURITY_POLICY, 'referrer-policy': 'same-origin' });
  if (isPacked) reply.header('content-encoding', 'gzip').type(`${send.mime.getType(path)}; charset=utf-8`);
  return reply.send(stream);
}
