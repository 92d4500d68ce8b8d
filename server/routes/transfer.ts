import { exportQuery, importQuery, importReply } from '#shared/api/flows.ts';
import { document } from '#shared/api/parts.ts';
import { demand } from '../auth/gate.ts';
import { exportFile, importBundle, readBundleFile } from '../transfer.ts';
import { bytesOf, sendJsonText } from './body.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

export function transferRoutes(route: Route, { store, settings: { limits } }: Services): void {
  route(
    'POST /api/import',
    {
      who: 'editor',
      summary: 'Import a bundle, all or nothing; connectors and their types take an admin',
      query: importQuery,
      takes: document('A bundle, a flow file or a connector type.'),
      gives: importReply,
    },
    ({ query, caller, request }) => {
      const bundle = readBundleFile(bytesOf(request), limits);
      if (bundle.connectorTypes.length + bundle.connectors.length > 0)
        demand(caller, 'admin', 'A file with connectors or connector types');
      return importBundle(store, bundle, { ...query, limits });
    },
  );

  route(
    'GET /api/export',
    {
      who: 'viewer',
      summary: 'Export everything, or one flow',
      query: exportQuery,
      gives: 'A bundle or a flow file, with drafts and without passwords.',
    },
    async ({ query, reply }) => sendJsonText(reply, await exportFile(store, query.flow)),
  );
}
