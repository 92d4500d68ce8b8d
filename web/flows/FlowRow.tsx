import { useQueryClient } from '@tanstack/react-query';
import { Copy, Download, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { FlowSummary } from '#shared/api/flows.ts';
import { familyOf, findCard } from '#shared/cards/catalogue.ts';
import { counted } from '#shared/values/text.ts';
import { Only } from '../accounts/Only.tsx';
import { deleteFlow, flowPath } from '../api/flows.ts';
import { StatusLabel } from '../runs/StatusLabel.tsx';
import { IconButton } from '../ui/Button.tsx';
import { CardIcon } from '../ui/CardIcon.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { ListRow, RowLink } from '../ui/ListPage.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { NameDialog } from '../ui/NameDialog.tsx';
import { unusedName } from '../ui/unused-name.ts';
import { When } from '../ui/When.tsx';
import { downloadExport, duplicateFlow, renameFlow } from './flow-actions.ts';
import { FLOWS_QUERY } from './queries.ts';
import { RenameDialog } from './RenameDialog.tsx';

const MOST_ICONS = 5;

interface FlowRowProps {
  readonly flow: FlowSummary;
  readonly takenNames: readonly string[];
}

export function FlowRow({ flow, takenNames }: FlowRowProps): ReactElement {
  const { name, description, bricks, lastRun, published, updatedAt } = flow;
  const queryClient = useQueryClient();
  const [dialog, setDialog] = useState<'rename' | 'duplicate' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const refresh = (): Promise<void> => queryClient.invalidateQueries(FLOWS_QUERY);

  return (
    <ListRow name={name}>
      <div className="min-w-0 flex-1 space-y-0.5">
        <div className="flex items-center gap-2">
          <RowLink href={flowPath(name)}>{name}</RowLink>
          {published && <span className="rounded bg-good-soft px-1.5 text-2xs font-medium text-good">Published</span>}
        </div>
        <p className="line-clamp-2 text-muted">{description || counted(bricks.length, 'card')}</p>
      </div>
      <div className="hidden w-32 gap-1 md:flex">
        {oneOfEachFamily(bricks)
          .slice(0, MOST_ICONS)
          .map((brick) => (
            <CardIcon key={brick} brick={brick} />
          ))}
      </div>
      <div className="hidden w-44 space-y-0.5 text-xs text-muted sm:block">
        <div>{lastRun ? <StatusLabel status={lastRun.status} /> : 'Not run yet'}</div>
        <div>
          Edited: <When at={updatedAt} />
        </div>
      </div>
      <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} className="relative" />}>
        <Only to="editor">
          <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
            Rename
          </MenuItem>
          <MenuItem icon={Copy} onSelect={() => setDialog('duplicate')}>
            Duplicate
          </MenuItem>
        </Only>
        <MenuItem icon={Download} onSelect={() => downloadExport(name)}>
          Export
        </MenuItem>
        <Only to="editor">
          <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
            Delete
          </MenuItem>
        </Only>
      </Menu>

      {dialog === 'rename' && (
        <RenameDialog name={name} onName={(newName) => renameFlow(name, newName).then(refresh)} onClose={close} />
      )}
      {dialog === 'duplicate' && (
        <NameDialog
          title="Duplicate flow"
          description="The copy has the same cards and test input, and no runs."
          action="Duplicate"
          suggestion={unusedName(`${name} copy`, takenNames)}
          onName={(newName) => duplicateFlow(name, newName).then(refresh)}
          onClose={close}
        />
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={`Delete "${name}"?`}
          description="This cannot be undone. Export the flow first if you may want it back."
          action="Delete"
          onConfirm={() => deleteFlow(name).then(refresh)}
          onClose={close}
        />
      )}
    </ListRow>
  );
}

/** The cards of a family share an icon. */
function oneOfEachFamily(bricks: readonly string[]): readonly string[] {
  return [...new Map(bricks.map((brick) => [familyOf(findCard(brick)), brick])).values()];
}
