// A field as the user has typed it, and the input that this stands for in the flow.
import type { Field } from '#shared/cards/definition.ts';
import { type Input, readInput } from '#shared/flow/input.ts';
import { ANY, type FieldType, listOf, single } from '#shared/types/field-type.ts';
import type { JsonError } from '#shared/values/json-error.ts';
import { toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { looksLikeJson, type Reading, spell, takesText, understand } from '../../../editor/typed-value.ts';

export interface Draft {
  readonly form: Input['form'];
  readonly text: string;
  readonly reading: Reading;
  /** The type that the user declared. */
  readonly type?: FieldType;
  /** What an empty box stands for, where it is not "left out". */
  readonly blank?: '' | null;
}

/** @param field `undefined` for a field that the user added. */
export function draftOf(raw: Value | undefined, field: Field | undefined): Draft {
  const input = readInput(raw ?? null);
  const { type } = input;
  if (input.form === 'script') return { form: 'script', text: input.source, reading: 'auto', type };
  if (field?.kind === 'script') return { form: 'script', text: toText(input.value), reading: 'auto' };

  const { value } = input;
  const empty: Draft = { form: 'value', text: '', reading: 'auto', type };
  if (raw === undefined) return empty;
  if (value === null || value === '') return { ...empty, blank: value };
  if (typeof value === 'string' && isHalfWritten(value, type)) {
    const isGuard = type?.list ? type.name === '*' : true;
    const draft = { ...empty, text: value, type: isGuard ? undefined : type };
    return takesText(typeOf(draft, field)) ? { ...draft, reading: 'json' } : draft;
  }
  return { ...empty, ...spell(value, typeOf(empty, field)) };
}

/** `undefined` when the input is to be left out. */
export function inputOfDraft(draft: Draft, field: Field | undefined): Input | undefined {
  const { form, text, reading, type, blank } = draft;
  if (text === '') {
    if (form === 'value' && blank !== undefined) return { form, value: blank, type };
    if (field) return undefined;
    return form === 'script' ? { form, source: '', type } : { form, value: type && takesText(type) ? '' : null, type };
  }
  if (field?.kind === 'script') return { form: 'value', value: text };
  if (form === 'script') return { form, source: text, type };
  const understood = understand(text, reading, typeOf(draft, field));
  if ('value' in understood) return { form, value: understood.value, type };
  // Half-written JSON is saved as text under a type that no text fits: nothing is lost, and it cannot run.
  const guard = text.trimStart().startsWith('[') ? listOf('*') : single('object');
  return { form, value: text, type: type?.list ? type : guard };
}

export function typeOf({ type }: Pick<Draft, 'type'>, field: Field | undefined): FieldType {
  return type ?? (field?.kind === 'value' ? field.type : ANY);
}

export function faultOf(draft: Draft, field: Field | undefined): JsonError | undefined {
  if (draft.form === 'script' || draft.text === '') return undefined;
  const understood = understand(draft.text, draft.reading, typeOf(draft, field));
  return 'fault' in understood ? understood.fault : undefined;
}

/** Emptying a box also ends what the user said about its last text. */
export function withText(draft: Draft, text: string): Draft {
  return { form: draft.form, type: draft.type, text, reading: text === '' ? 'auto' : draft.reading };
}

function isHalfWritten(text: string, type: FieldType | undefined): boolean {
  const refusesText = type !== undefined && (type.list || type.name === 'object');
  return refusesText && looksLikeJson(text) && 'fault' in understand(text, 'json', ANY);
}
