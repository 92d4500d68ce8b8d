// A field with a few known values, as a select that still leads to a template.
import type { ReactElement } from 'react';
import { toText } from '#shared/values/text.ts';
import { Select } from '../../../ui/Select.tsx';
import { Editable } from '../controls/Editable.tsx';
import { withText } from './draft.ts';
import type { FieldModel } from './field-model.ts';

const TEMPLATE = '{{';

/** `undefined` when the field has none, or holds something other than one of them. */
export function choicesOf({ field, draft }: FieldModel, given: readonly string[] = []): readonly string[] | undefined {
  if (field?.kind !== 'value') return undefined;
  const isBoolean = field.type.name === 'boolean' && !field.type.list;
  const own = isBoolean ? ['true', 'false'] : field.choices;
  const choices = given.length > 0 ? given : own;
  const fits = draft.text === '' ? draft.blank === undefined : choices && pick(choices, draft.text) !== undefined;
  return fits ? choices : undefined;
}

function pick(choices: readonly string[], text: string): string | undefined {
  return choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
}

interface ChoiceSelectProps {
  readonly model: FieldModel;
  readonly choices: readonly string[];
  readonly onTemplate: () => void;
}

export function ChoiceSelect({ model, choices, onTemplate }: ChoiceSelectProps): ReactElement {
  const { name, field, draft, change } = model;
  const fallback = toText(field?.kind === 'value' ? (field.fallback ?? null) : null);

  function choose(choice: string): void {
    if (choice === TEMPLATE) onTemplate();
    else change({ ...withText(draft, choice), reading: 'auto' });
  }

  return (
    <Editable>
      <Select label={name} value={pick(choices, draft.text) ?? fallback} onChange={choose}>
        {fallback === '' && <option value="">Choose…</option>}
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
        <option value={TEMPLATE}>From data…</option>
      </Select>
    </Editable>
  );
}
