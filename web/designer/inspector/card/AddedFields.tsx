// The inputs that a card's definition does not name: added by the user, passed to a called flow, or there by mistake.
import { Plus } from 'lucide-react';
import { type ReactElement, useDeferredValue, useState } from 'react';
import { fieldOf } from '#shared/cards/catalogue.ts';
import type { Analysis } from '#shared/check/analysis.ts';
import { addField, freeFieldName } from '#shared/flow/edits/fields.ts';
import { renameCardField } from '#shared/flow/edits/rename-field.ts';
import { takesAddedFields } from '#shared/flow/edits/wire.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { Button } from '../../../ui/Button.tsx';
import { CommitBox, IN_PLACE } from '../../../ui/CommitBox.tsx';
import { Note } from '../../../ui/Note.tsx';
import { useStableKeys } from '../../../ui/use-stable-keys.ts';
import { isBroken } from '../../state/action.ts';
import { edit } from '../../state/designer-store.ts';
import { Editable } from '../controls/Editable.tsx';
import { InputField } from '../field/InputField.tsx';
import { editRenaming } from '../renaming.ts';

/** These are drawn at once, and the rest straight after. */
const FIRST_SCREENFUL = 10;
const PASSED_HELP = 'Passed to the called flow in its input.';

interface AddedFieldsProps {
  readonly placed: PlacedCard;
  readonly analysis: Analysis;
  /** The input schema of the flow that it calls. Those fields are shown apart. */
  readonly called: HeaderSchema | undefined;
}

export function AddedFields({ placed, analysis, called }: AddedFieldsProps): ReactElement {
  const { card, definition, key } = placed;
  const names = Object.keys(card.inputs).filter(
    (name) => !fieldOf(definition, name) && !called?.attributes.some((top) => top.name === name),
  );
  const help = takesAddedFields(placed, called) && !isBroken(card) && (definition?.added?.help ?? PASSED_HELP);
  const shown = useDeferredValue(Number.POSITIVE_INFINITY, FIRST_SCREENFUL);
  const keys = useStableKeys();
  const [newest, setNewest] = useState<string>();

  function add(): void {
    const name = freeFieldName(placed);
    // A numbered field has its name already.
    if (edit((flow) => addField(flow, key, name)) && !definition?.added?.stem) setNewest(name);
  }

  function rename(from: string, to: string): boolean {
    const isDone = editRenaming((whole) => renameCardField(whole, key, from, to));
    if (isDone) keys.rename(from, to);
    return isDone;
  }

  return (
    <>
      {names.slice(0, shown).map((name) => (
        <InputField
          key={keys.of(name)}
          placed={placed}
          name={name}
          analysis={analysis}
          title={(focusValue) => (
            <CommitBox
              label={`Name of ${name}`}
              value={name}
              startsSelected={name === newest}
              onFocus={() => setNewest(undefined)}
              onDone={focusValue}
              onCommit={(to) => rename(name, to)}
              className={`${IN_PLACE} -ml-1.25 font-medium`}
            />
          )}
        />
      ))}
      {help && (
        <Editable className="flex items-center gap-1.5">
          <Button variant="link" small icon={Plus} onClick={add} className="-ml-2">
            Add field
          </Button>
          <Note>{help}</Note>
        </Editable>
      )}
    </>
  );
}
