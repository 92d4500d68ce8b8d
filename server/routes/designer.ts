// Serves the built designer.
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { CALLBACK_PATH } from '#shared/api/connectors.ts';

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
  const root = fileURLToPath(new URL(WEB_FOLDER, import.meta.url));
  // Assets are named by their content.
  app.register(fastifyStatic, { root: `${root}assets`, prefix: '/assets/', immutable: true, maxAge: '1y' });
  const fresh = { immutable: false, maxAge: 0 };
  for (const file of ['icon.svg', 'theme.js']) {
    app.get(`/${file}`, (_request, reply) => reply.sendFile(file, root, fresh));
  }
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
      reply.header('content-security-policy', CONTENT_SECURITY_POLICY).sendFile('index.html', root, fresh),
    );
  }
}
