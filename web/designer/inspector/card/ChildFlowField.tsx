// A card's child flow: the cards of its frame or a flow called by name, and the name that each item goes by.

import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useRef, useState } from 'react';
import type { FlowField } from '#shared/cards/definition.ts';
import { setChildFlow } from '#shared/flow/edits/fields.ts';
import { renameItem } from '#shared/flow/edits/rename.ts';
import { readChildInput } from '#shared/flow/input.ts';
import { loopNames, type PlacedCard } from '#shared/flow/outline.ts';
import { counted } from '#shared/values/text.ts';
import { FLOWS_QUERY } from '../../../flows/queries.ts';
import { Button } from '../../../ui/Button.tsx';
import { CommitBox } from '../../../ui/CommitBox.tsx';
import { Dialog, DialogActions } from '../../../ui/Dialog.tsx';
import { Note, TextButton } from '../../../ui/Note.tsx';
import { Select } from '../../../ui/Select.tsx';
import { NewHelperDialog } from '../../helper-flows/NewHelperDialog.tsx';
import { useOpenCalled } from '../../helper-flows/use-open-called.ts';
import { flowNamed } from '../../state/called-flow.ts';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { Editable } from '../controls/Editable.tsx';
import { FaultNotes } from '../field/FieldNotes.tsx';
import { useFaultsAt } from '../field/use-faults.ts';
import { useSpotlight } from '../field/use-spotlight.ts';

/** No flow can have this name. */
const NEW_HELPER = '..';

interface ChildFlowFieldProps {
  readonly placed: PlacedCard;
  readonly name: string;
  readonly field: FlowField;
}

export function ChildFlowField({ placed, name, field }: ChildFlowFieldProps): ReactElement {
  const { card, key } = placed;
  const child = readChildInput(card.inputs[name]);
  const cardCount = child.form === 'inline' ? child.cards.length : 0;
  const called = child.form === 'named' ? child.name : '';
  const faults = useFaultsAt(key, name);
  const group = useRef<HTMLFieldSetElement>(null);
  const [pending, setPending] = useState<string>();
  useSpotlight(key, name, group);
  const isUnfilled = child.form === 'inline' && cardCount === 0 && !field.isOptional;
  const ownItemName = useDesigner((state) => flowNamed(state, called)?.variant?._key);
  const open = useOpenCalled(called);
  const flowOptions = useFlowOptions(called);
  const isUnknown = called !== '' && !open;
  const names = loopNames(field, ownItemName || card.item);
  const loss =
    cardCount > 0 ? `This removes the frame, and ${counted(cardCount, 'card')} with it. Undo brings it back.` : '';

  function call(flowName: string): void {
    edit((flow) => setChildFlow(flow, key, name, flowName || undefined), { select: { kind: 'card', key } });
    setPending(undefined);
  }

  return (
    <fieldset ref={group} aria-label={`Field ${name}`} className="min-w-0">
      <Editable className="space-y-1">
        <div className="flex h-6 items-center gap-1.5">
          <span className="font-medium">{name}</span>
          <span className="rounded bg-sunken px-1.5 text-2xs text-muted">child flow</span>
        </div>
        <div data-control>
          <Select
            label={name}
            value={called}
            onChange={(choice) => (cardCount > 0 || choice === NEW_HELPER ? setPending(choice) : call(choice))}
          >
            <option value="">
              {cardCount > 0 ? `Its frame (${counted(cardCount, 'card')})` : 'A frame on the canvas'}
            </option>
            {flowOptions}
            <option value={NEW_HELPER}>New helper flow…</option>
          </Select>
        </div>
        {!isUnfilled && <FaultNotes faults={faults} />}
        <Note>
          {isUnfilled && <span className="font-medium text-bad">Add a card to its frame, or choose a flow. </span>}
          {field.help} {field.isLoop && `It sees ${names.join(', ')}. `}
          {isUnknown && <TextButton onClick={() => setPending(NEW_HELPER)}>Make it a helper flow</TextButton>}
          {open && <TextButton onClick={open}>Open “{called}”</TextButton>}
        </Note>
        {field.names.includes('item') && !ownItemName && (
          <div className="flex items-center gap-2 pt-1">
            <span className="shrink-0 text-ink-soft">Call each item</span>
            <CommitBox
              label="Item name"
              value={card.item || 'item'}
              onCommit={(item) => edit((flow) => renameItem(flow, key, item))}
              className="text-box flex-1 font-mono text-xs! disabled:bg-canvas"
            />
          </div>
        )}
      </Editable>
      {pending === NEW_HELPER && (
        <NewHelperDialog
          name={isUnknown ? called : undefined}
          warning={loss}
          caller={(sheet, helper) => setChildFlow(sheet, key, name, helper)}
          onClose={() => setPending(undefined)}
        />
      )}
      {pending !== undefined && pending !== NEW_HELPER && (
        <Dialog title={`Call "${pending}" instead?`} description={loss} onClose={() => setPending(undefined)}>
          <DialogActions>
            <Button onClick={() => setPending(undefined)}>Keep the frame</Button>
            <Button variant="primary" onClick={() => call(pending)}>
              Call the flow
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </fieldset>
  );
}

/** A hook and no component: a select loses its value when its options change without it. */
function useFlowOptions(called: string): ReactElement[] {
  const helpers = useDesigner(({ flow }) => flow.flows)?.map(({ name }) => name) ?? [];
  const { data = [] } = useQuery(FLOWS_QUERY);
  // A helper hides a stored flow of the same name.
  const stored = data.map(({ name }) => name).filter((name) => !helpers.includes(name));
  const isListed = called === '' || helpers.includes(called) || stored.includes(called);
  return Object.entries({ 'Helper flows': helpers, 'Stored flows': stored, Other: isListed ? [] : [called] })
    .filter(([, names]) => names.length > 0)
    .map(([title, names]) => (
      <optgroup key={title} label={title}>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </optgroup>
    ));
}
