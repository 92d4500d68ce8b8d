import { Copy, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { ConfirmDialog } from '../../ui/ConfirmDialog.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { unusedName } from '../../ui/unused-name.ts';
import { type ActionDraft, draftOf, withChange } from './action-draft.ts';
import { faultOfActionName } from './names.ts';
import type { Place } from './Outline.tsx';
import type { TypeDraft } from './use-type-draft.ts';

interface ActionMenuProps {
  readonly draft: TypeDraft;
  readonly open: ActionDraft;
  readonly onPlace: (place: Place) => void;
  readonly onChange: (next: ActionDraft) => void;
}

export function ActionMenu({ draft, open, onPlace, onChange }: ActionMenuProps): ReactElement {
  const { name } = open.action;
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const namesOf = (drafts: readonly ActionDraft[]): readonly string[] => drafts.map(({ action }) => action.name);
  const others = (): readonly ActionDraft[] => draft.actions.filter(({ id }) => id !== open.id);

  async function rename(newName: string): Promise<void> {
    const fault = faultOfActionName(newName, namesOf(others()));
    if (fault) throw new Error(fault);
    onChange(withChange(open, { name: newName }));
  }

  function duplicate(): void {
    const { id, action } = draftOf({ ...open.action, name: unusedName(`${name} copy`, namesOf(draft.actions)) });
    draft.changeActions((all) =>
      all.flatMap((each) => (each.id === open.id ? [each, { ...each, id, action }] : [each])),
    );
    onPlace(id);
  }

  async function remove(): Promise<void> {
    draft.changeActions(others);
    onPlace(others()[Math.max(0, draft.actions.indexOf(open) - 1)]?.id ?? 'form');
  }

  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label={`More for ${name}`} />}>
        <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
          Rename
        </MenuItem>
        <MenuItem icon={Copy} onSelect={duplicate}>
          Duplicate
        </MenuItem>
        <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
          Delete
        </MenuItem>
      </Menu>
      {dialog === 'rename' && (
        <NameDialog
          title="Rename action"
          description="Cards and header schemas that name it must be given the new name."
          action="Rename"
          suggestion={name}
          onName={rename}
          onClose={close}
        />
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={`Delete "${name}"?`}
          description="Once you save, flows that have a card of it will no longer run."
          action="Delete"
          onConfirm={remove}
          onClose={close}
        />
      )}
    </>
  );
}
