import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Copy, Ellipsis, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { ConnectorSummary } from '#shared/api/connectors.ts';
import { counted } from '#shared/values/text.ts';
import { Only } from '../../accounts/Only.tsx';
import { connectorPath, deleteConnector, getConnector } from '../../api/connectors.ts';
import { FlowLinks } from '../../flows/FlowLinks.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { ConfirmDialog } from '../../ui/ConfirmDialog.tsx';
import { ListRow, RowLink } from '../../ui/ListPage.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { newConnectorPath } from '../addresses.ts';
import { ConnectorIcon } from '../icons.tsx';
import { CONNECTORS_QUERY } from '../queries.ts';

export function ConnectorRow({ connector }: { readonly connector: ConnectorSummary }): ReactElement {
  const { name, type, actions } = connector;
  const queryClient = useQueryClient();
  const doomed = useMutation({ mutationFn: () => getConnector(name), onError: ({ message }) => toast.error(message) });
  const usedBy = doomed.data?.usedBy ?? [];
  const isUsed = usedBy.length > 0;

  return (
    <ListRow name={name}>
      <div className="flex min-w-0 flex-1 items-center gap-3">
        <ConnectorIcon />
        <div className="flex min-w-0 flex-col gap-0.5">
          <RowLink href={connectorPath(name)}>{name}</RowLink>
          <p className="truncate text-muted">{type}</p>
        </div>
      </div>
      <span className="text-xs text-muted">
        {actions.length > 0 ? counted(actions.length, 'action') : 'For HTTP request cards'}
      </span>
      <Only to="admin">
        <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} className="relative" />}>
          <MenuItem icon={Copy} onSelect={() => navigate(newConnectorPath(type, name))}>
            Duplicate
          </MenuItem>
          <MenuItem icon={Trash2} danger onSelect={() => doomed.mutate()}>
            Delete
          </MenuItem>
        </Menu>
      </Only>
      {doomed.data && (
        <ConfirmDialog
          title={`Delete "${name}"?`}
          description={`Its passwords and tokens go with it. ${
            isUsed ? `${counted(usedBy.length, 'flow')} will no longer run:` : 'No flow uses it.'
          }`}
          action={isUsed ? 'Delete anyway' : 'Delete'}
          onConfirm={() => deleteConnector(name, isUsed).then(() => queryClient.invalidateQueries(CONNECTORS_QUERY))}
          onClose={doomed.reset}
        >
          {isUsed && <FlowLinks names={usedBy} />}
        </ConfirmDialog>
      )}
    </ListRow>
  );
}
