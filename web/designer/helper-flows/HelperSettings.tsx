// What the inspector shows for a helper flow while nothing in it is selected.
import { CornerLeftUp, Trash2, Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import { removeHelper, renameHelper } from '#shared/flow/edits/helper-flows.ts';
import { renameItemOfHelper } from '#shared/flow/edits/rename.ts';
import { callsOf } from '#shared/flow/open-helper.ts';
import { Button } from '../../ui/Button.tsx';
import { IconTile } from '../../ui/CardIcon.tsx';
import { CommitBox } from '../../ui/CommitBox.tsx';
import { LinkRow } from '../../ui/LinkRow.tsx';
import { Note } from '../../ui/Note.tsx';
import { Editable } from '../inspector/controls/Editable.tsx';
import { PanelHeader } from '../inspector/controls/PanelHeader.tsx';
import { Section } from '../inspector/controls/Section.tsx';
import { SchemaLinks } from '../inspector/schema/SchemaLinks.tsx';
import { edit, editFile, goTo, useDesigner } from '../state/designer-store.ts';

const BOX = 'text-box block w-full disabled:bg-canvas';

export function HelperSettings({ name }: { readonly name: string }): ReactElement {
  const flow = useDesigner((state) => state.flow);
  const ownItemName = useDesigner(({ sheet }) => sheet.variant?._key);
  const calls = callsOf(flow, name);
  const itemCall = calls.find(({ field }) => field.names.includes('item'));
  const itemName = ownItemName || itemCall?.card.item || 'item';

  function remove(): void {
    if (editFile((file) => removeHelper(file, name))) toast.info(`Deleted "${name}". Undo brings it back.`);
  }

  return (
    <>
      <PanelHeader icon={<IconTile icon={Workflow} colour="var(--color-accent)" size={26} />} title={name}>
        A helper flow. It sees only the loop values and the input that its caller gives it.
      </PanelHeader>
      <Section title="Settings">
        <Editable className="space-y-3">
          <div className="space-y-1">
            <p className="font-medium">Name</p>
            <CommitBox
              label="Name of the helper flow"
              value={name}
              onCommit={(to) => editFile((file) => renameHelper(file, name, to), { open: to })}
              className={BOX}
            />
            <Note>The cards that call it follow a new name.</Note>
          </div>
          {(itemCall || calls.length === 0) && (
            <div className="space-y-1">
              <p className="font-medium">Call each item</p>
              <CommitBox
                label="Item name"
                value={itemName}
                onCommit={(to) => edit((helper) => renameItemOfHelper(helper, itemName, to))}
                className={`${BOX} font-mono text-xs!`}
              />
            </div>
          )}
        </Editable>
      </Section>
      <SchemaLinks />
      <Section title="Called by">
        {calls.length === 0 && (
          <Note>No card yet. Choose it as the child flow of a card such as Map or Call flow.</Note>
        )}
        <div className="space-y-2 empty:hidden">
          {calls.map(({ within, key, card, input }) => (
            <LinkRow
              key={`${key} ${input}`}
              icon={CornerLeftUp}
              title={card.id}
              note={`in ${within ?? flow.name}`}
              onClick={() => goTo({ key })}
            />
          ))}
        </div>
        <Editable>
          <Button small icon={Trash2} onClick={remove}>
            Delete helper flow
          </Button>
        </Editable>
      </Section>
    </>
  );
}
