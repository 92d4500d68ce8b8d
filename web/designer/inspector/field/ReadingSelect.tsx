// Says what the typed text was taken for, and lets the user say otherwise.
import type { ReactElement } from 'react';
import { lonePath } from '#shared/script/lone-path.ts';
import { type FieldType, typeLabel, typeOfSample } from '#shared/types/field-type.ts';
import { isList } from '#shared/values/value.ts';
import { type Reading, takesText, understand } from '../../../editor/typed-value.ts';
import { Select } from '../../../ui/Select.tsx';
import { typeOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';

export function ReadingSelect({ model }: { readonly model: FieldModel }): ReactElement | null {
  const { name, field, draft, change } = model;
  const { text, reading } = draft;
  const type = typeOf(draft, field);
  const isPlain = reading === 'auto' && (takesText(type) || type.name === 'number' || type.name === 'boolean');
  if (text === '' || isPlain || lonePath({ form: 'value', value: text })) return null;

  // Readings that come to the same thing are offered once, and `auto` goes first.
  const byOutcome = new Map<string, Reading>();
  for (const each of ['auto', 'text', 'json'] as const) {
    const outcome = outcomeOf(text, each, type);
    if (!byOutcome.has(outcome)) byOutcome.set(outcome, each);
  }
  const choose = (outcome: string): void => change({ ...draft, reading: byOutcome.get(outcome) ?? 'auto' });

  return (
    <span className="ml-auto flex shrink-0 items-center gap-1 text-2xs text-muted">
      read as
      <Select badge label={`Read ${name} as`} value={outcomeOf(text, reading, type)} onChange={choose}>
        {[...byOutcome.keys()].map((outcome) => (
          <option key={outcome}>{outcome}</option>
        ))}
      </Select>
    </span>
  );
}

function outcomeOf(text: string, reading: Reading, type: FieldType): string {
  const understood = understand(text, reading, type);
  if ('fault' in understood) return 'JSON';
  const { value } = understood;
  if (typeof value === 'string' && value !== text) return 'quoted text';
  if (value === null) return 'null';
  return isList(value) ? 'list' : typeLabel(typeOfSample(value));
}
