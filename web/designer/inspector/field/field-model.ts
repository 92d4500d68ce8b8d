import type { Field } from '#shared/cards/definition.ts';
import type { Analysis } from '#shared/check/analysis.ts';
import type { JudgedForm } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { Language } from '#shared/script/script.ts';
import type { Offer } from '../controls/Offers.tsx';
import type { DraftControl } from './use-draft.ts';

/** A field that an action's parameter declares, with the verdict on the whole form. */
export interface Declared {
  readonly parameter: Parameter;
  readonly judged: JudgedForm | undefined;
}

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
  readonly declared?: Declared;
  /** Shown while it is empty. */
  readonly offers?: readonly Offer[];
}

/** `undefined` for a field that holds a value. */
export function languageOf({ draft, field }: Pick<FieldModel, 'draft' | 'field'>): Language | undefined {
  if (draft.form === 'value') return undefined;
  return field?.kind === 'script' ? field.language : 'groovy';
}
