import { useQueryClient } from '@tanstack/react-query';
import { Copy, Download, Ellipsis, Plug, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { TypeSummary } from '#shared/api/connectors.ts';
import type { ConnectorType } from '#shared/connectors/model.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { counted } from '#shared/values/text.ts';
import { Only } from '../../accounts/Only.tsx';
import { deleteType, getType, typePath } from '../../api/connectors.ts';
import { IconButton } from '../../ui/Button.tsx';
import { ConfirmDialog } from '../../ui/ConfirmDialog.tsx';
import { ListRow, RowLink } from '../../ui/ListPage.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { newConnectorPath } from '../addresses.ts';
import { CopyTypeDialog } from '../CopyTypeDialog.tsx';
import { exportType } from '../export-type.ts';
import { TypeIcon } from '../icons.tsx';
import { TYPES_QUERY } from '../queries.ts';

export function TypeRow({ type }: { readonly type: TypeSummary }): ReactElement {
  const { name, description, isBuiltIn, actionCount } = type;
  const queryClient = useQueryClient();
  const [dialog, setDialog] = useState<'duplicate' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const load = async (): Promise<ConnectorType> => (await getType(name)).type;

  return (
    <ListRow name={name}>
      <div className="flex min-w-0 flex-1 items-center gap-3">
        <TypeIcon isBuiltIn={isBuiltIn} />
        <div className="flex min-w-0 flex-col gap-0.5">
          <RowLink href={typePath(name)}>{name}</RowLink>
          {description && <p className="truncate text-muted">{description}</p>}
        </div>
      </div>
      <span className="text-xs text-muted">{isBuiltIn ? 'Built in' : counted(actionCount, 'action')}</span>
      <Only to="admin">
        <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} className="relative" />}>
          <MenuItem icon={Plug} onSelect={() => navigate(newConnectorPath(name))}>
            New connector
          </MenuItem>
          <MenuItem icon={Copy} onSelect={() => setDialog('duplicate')}>
            Duplicate
          </MenuItem>
          {!isBuiltIn && (
            <>
              <MenuItem
                icon={Download}
                onSelect={() => load().then(exportType, (error) => toast.error(messageOf(error)))}
              >
                Export
              </MenuItem>
              <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
                Delete
              </MenuItem>
            </>
          )}
        </Menu>
      </Only>
      {dialog === 'duplicate' && <CopyTypeDialog name={name} original={load} onClose={close} />}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={`Delete "${name}"?`}
          description="This cannot be undone. Export the type first if you may want it back."
          action="Delete"
          onConfirm={() => deleteType(name).then(() => queryClient.invalidateQueries(TYPES_QUERY))}
          onClose={close}
        />
      )}
    </ListRow>
  );
}
