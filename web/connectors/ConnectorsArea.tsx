// Picks the screen that an address in the Connectors area stands for.

import { lazy, type ReactElement } from 'react';
import { CALLBACK_PATH } from '#shared/connectors/callback.ts';
import { useMay } from '../accounts/identity.ts';
import { nameAfter } from '../api/address.ts';
import { CONNECTORS_PATH, TYPES_PATH } from '../api/connectors.ts';
import { CallbackPage } from './connector/CallbackPage.tsx';
import { ConnectorPage, NewConnectorPage } from './connector/ConnectorPage.tsx';
import { ConnectorList } from './list/ConnectorList.tsx';

const BuilderPage = lazy(async () => ({ default: (await import('./builder/BuilderPage.tsx')).BuilderPage }));
const ImportPage = lazy(async () => ({ default: (await import('./openapi/ImportPage.tsx')).ImportPage }));

export function ConnectorsArea({ address: { pathname, searchParams } }: { readonly address: URL }): ReactElement {
  const isAdmin = useMay('admin');
  if (pathname === CALLBACK_PATH) return <CallbackPage query={searchParams} />;
  const type = nameAfter(TYPES_PATH, pathname);
  if (type !== undefined) return <BuilderPage name={type} action={searchParams.get('action')} />;
  const connector = nameAfter(CONNECTORS_PATH, pathname);
  if (connector !== undefined) return <ConnectorPage name={connector} />;
  if (!isAdmin) return <ConnectorList />;
  const typeOfNew = searchParams.get('new');
  if (typeOfNew !== null) return <NewConnectorPage type={typeOfNew} copy={searchParams.get('copy')} />;
  return searchParams.has('import') ? <ImportPage /> : <ConnectorList />;
}
