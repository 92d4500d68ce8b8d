import { useQuery } from '@tanstack/react-query';
import { FileUp, Plug, Plus, SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { ConnectorSummary, TypeSummary } from '#shared/api/connectors.ts';
import { useMay } from '../../accounts/identity.ts';
import { Only } from '../../accounts/Only.tsx';
import { ImportButton } from '../../flows/ImportButton.tsx';
import { Button } from '../../ui/Button.tsx';
import { ListPage } from '../../ui/ListPage.tsx';
import { matching } from '../../ui/matching.ts';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { OPENAPI_PATH } from '../addresses.ts';
import { CONNECTORS_QUERY, TYPES_QUERY } from '../queries.ts';
import { ConnectorRow } from './ConnectorRow.tsx';
import { NewTypeDialog } from './NewTypeDialog.tsx';
import { PickTypeDialog } from './PickTypeDialog.tsx';
import { TypeRow } from './TypeRow.tsx';

export function ConnectorList(): ReactElement {
  const connectors = useQuery(CONNECTORS_QUERY);
  const types = useQuery(TYPES_QUERY);
  const [search, setSearch] = useState('');
  const [dialog, setDialog] = useState<'connector' | 'type'>();
  const close = (): void => setDialog(undefined);
  // The user's own come first, since the built-in ones never change.
  const allTypes = types.data?.toSorted((a, b) => Number(a.isBuiltIn) - Number(b.isBuiltIn));

  const tools = (
    <>
      <SearchBox label="Search connectors and types" className="w-60" value={search} onChange={setSearch} />
      <Only to="admin">
        <ImportButton />
        <Button icon={Plus} variant="primary" disabled={!allTypes} onClick={() => setDialog('connector')}>
          New connector
        </Button>
      </Only>
    </>
  );

  return (
    <ListPage area="Connectors" lead="A connector holds the address and the sign-in of one service." tools={tools}>
      <div className="box">
        {connectors.error || !connectors.data ? (
          <Pending what="the connectors" error={connectors.error} onRetry={connectors.refetch} />
        ) : (
          <ConnectorRows connectors={connectors.data} search={search.trim()} />
        )}
      </div>
      <div className="flex flex-wrap items-end gap-2 pt-4">
        <div className="mr-auto space-y-1">
          <h2 className="text-base font-semibold tracking-tight">Connector types</h2>
          <p className="text-muted">A type says what its connectors ask for, how they sign in, and what they can do.</p>
        </div>
        <Only to="admin">
          <Button icon={FileUp} onClick={() => navigate(OPENAPI_PATH)}>
            From OpenAPI
          </Button>
          <Button icon={Plus} disabled={!allTypes} onClick={() => setDialog('type')}>
            New type
          </Button>
        </Only>
      </div>
      <div className="box">
        {types.error || !allTypes ? (
          <Pending what="the connector types" error={types.error} onRetry={types.refetch} />
        ) : (
          <TypeRows types={allTypes} search={search.trim()} />
        )}
      </div>
      {allTypes && dialog === 'connector' && <PickTypeDialog types={allTypes} onClose={close} />}
      {allTypes && dialog === 'type' && <NewTypeDialog types={allTypes} onClose={close} />}
    </ListPage>
  );
}

function ConnectorRows({
  connectors,
  search,
}: {
  connectors: readonly ConnectorSummary[];
  search: string;
}): ReactElement {
  const isAdmin = useMay('admin');

  if (connectors.length === 0) {
    return (
      <Notice icon={Plug} title="No connectors yet">
        {isAdmin
          ? 'Press New connector, and pick how the service signs you in.'
          : 'An admin can make one for a service.'}{' '}
        Flows then reach it with no password in them.
      </Notice>
    );
  }
  const shown = matching(connectors, search, ({ name, type }) => [name, type]);
  if (shown.length === 0) return <Notice icon={SearchX} title={`No connector matches "${search}"`} />;
  return (
    <ul aria-label="Connectors" className="divide-y divide-line">
      {shown.map((connector) => (
        <ConnectorRow key={connector.name} connector={connector} />
      ))}
    </ul>
  );
}

function TypeRows({ types, search }: { types: readonly TypeSummary[]; search: string }): ReactElement {
  const shown = matching(types, search, ({ name, description }) => [name, description]);
  if (shown.length === 0) return <Notice icon={SearchX} title={`No type matches "${search}"`} />;
  return (
    <ul aria-label="Connector types" className="divide-y divide-line">
      {shown.map((type) => (
        <TypeRow key={type.name} type={type} />
      ))}
    </ul>
  );
}
