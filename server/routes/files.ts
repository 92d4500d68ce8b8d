import { fileQuery } from '#shared/api/files.ts';
import { fileValueOf } from '../file-value.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf, DOWNLOAD, sendDownload } from './body.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

export function fileRoutes(route: Route, { store: { files } }: Services): void {
  route(
    'POST /api/files',
    {
      who: 'editor',
      summary: 'Store a file',
      query: fileQuery,
      takes: 'Any file.',
      status: 201,
      gives: '`{id, name, contentType, size}`',
    },
    async ({ query: { name, contentType }, request }) => {
      const file = fileValueOf(bytesOf(request), name, contentType);
      await files.add(file.id, bytesOf(request));
      return file;
    },
  );

  route(
    'GET /api/files/:id',
    { who: 'viewer', summary: 'Download a file', query: fileQuery.pick({ name: true }), ...DOWNLOAD },
    async ({ params, query, reply }) => {
      const bytes = await files.get(params.id);
      if (!bytes) throw new Refusal(404, `There is no file with the id "${params.id}".`);
      return sendDownload(reply, query.name, bytes);
    },
  );
}
