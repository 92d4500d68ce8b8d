import type { Field } from '#shared/cards/definition.ts';
import type { Analysis } from '#shared/check/analysis.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { Language } from '#shared/script/script.ts';
import type { DraftControl } from './use-draft.ts';

/** What the parts of one field in the inspector share. */
export interface FieldModel extends DraftControl {
  readonly placed: PlacedCard;
  readonly name: string;
  /** The card's input that holds it: itself, or the header that it stands under. */
  readonly input: string;
  readonly isUnderHeader: boolean;
  /** `undefined` for a field that the card's definition does not have. */
  readonly field: Field | undefined;
  readonly analysis: Analysis;
}

/** `undefined` for a field that holds a value. */
export function languageOf({ draft, field }: Pick<FieldModel, 'draft' | 'field'>): Language | undefined {
  if (draft.form === 'value') return undefined;
  return field?.kind === 'script' ? field.language : 'groovy';
}
