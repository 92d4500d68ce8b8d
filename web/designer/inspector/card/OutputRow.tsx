// One output of a card. Its type is inferred until the user declares one.

import { X } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { fieldOf } from '#shared/cards/catalogue.ts';
import { declareOutput, removeOutput, renameOutput } from '#shared/flow/edits/outputs.ts';
import { declaredType } from '#shared/flow/input.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { ANY, type FieldType, isAny, typeLabel } from '#shared/types/field-type.ts';
import { type Shape, typeOfShape } from '#shared/types/shape.ts';
import { getKey } from '#shared/values/value.ts';
import { useShown } from '../../../live/shown.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { CommitBox, IN_PLACE } from '../../../ui/CommitBox.tsx';
import { Note } from '../../../ui/Note.tsx';
import { valueLabel } from '../../../ui/value-label.ts';
import { edit } from '../../state/designer-store.ts';
import { TypeSelect } from '../controls/TypeSelect.tsx';
import { FaultNotes } from '../field/FieldNotes.tsx';
import { useFaultsAt } from '../field/use-faults.ts';
import { useSpotlight } from '../field/use-spotlight.ts';

interface OutputRowProps {
  readonly placed: PlacedCard;
  readonly name: string;
  readonly shape: Shape;
  readonly isNew: boolean;
  readonly onNameFocus: () => void;
}

export function OutputRow({ placed, name, shape, isNew, onNameFocus }: OutputRowProps): ReactElement {
  const { card, definition, key } = placed;
  const isAdded = definition?.addedOutputs !== undefined || !Object.hasOwn(definition?.outputs ?? {}, name);
  const declared = declaredType(getKey(card.outputs ?? {}, name));
  const outputs = useShown(({ cards }) => cards.get(key)?.outputs);
  // A fault on a name that is an input as well stands under that input.
  const own = fieldOf(definition, name) || Object.hasOwn(card.inputs, name) ? undefined : name;
  const faults = useFaultsAt(key, own);
  const group = useRef<HTMLFieldSetElement>(null);
  useSpotlight(key, own, group);

  function declare(type: FieldType): void {
    edit((flow) => declareOutput(flow, key, name, isAny(type) ? undefined : type));
  }

  return (
    <fieldset ref={group} aria-label={`Output ${name}`} className="min-w-0 space-y-0.5">
      <div data-control className="flex h-6 items-center gap-1.5">
        {isAdded ? (
          <CommitBox
            label={`Name of output ${name}`}
            value={name}
            startsSelected={isNew}
            onFocus={onNameFocus}
            onCommit={(to) => edit((flow) => renameOutput(flow, key, name, to))}
            className={`${IN_PLACE} -ml-1.25 font-medium`}
          />
        ) : (
          <span className="max-w-1/2 shrink-0 truncate font-medium">{name}</span>
        )}
        <TypeSelect
          label={`Type of output ${name}`}
          type={declared ?? ANY}
          anyLabel={declared && !isAny(declared) ? 'inferred' : `${typeLabel(typeOfShape(shape))} (inferred)`}
          onChange={declare}
        />
        <span className="w-0 flex-1 truncate text-right font-mono text-xs text-ink-soft">
          {outputs && valueLabel(outputs, [name])}
        </span>
        {isAdded && (
          <IconButton
            icon={X}
            label={`Remove output ${name}`}
            onClick={() => edit((flow) => removeOutput(flow, key, name))}
            className="-mr-1.5 h-6! w-5!"
          />
        )}
      </div>
      <FaultNotes faults={faults} />
      {!isAdded && <Note>{definition?.outputs[name]?.help}</Note>}
    </fieldset>
  );
}
