import type { Field } from '#shared/cards/definition.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { Scope } from '#shared/script/completion/scope.ts';
import type { DraftControl } from './use-draft.ts';

/** What the parts of one field in the inspector share. */
export interface FieldModel extends DraftControl {
  readonly placed: PlacedCard;
  readonly name: string;
  /** `undefined` for a field that the card's definition does not have. */
  readonly field: Field | undefined;
  readonly scope: Scope;
}
