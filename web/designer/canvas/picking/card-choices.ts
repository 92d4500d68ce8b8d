// The cards that can be added at a place, the best fitting first.

import { FAMILIES } from '#shared/cards/catalogue.ts';
import { ACTION_BRICK } from '#shared/connectors/link.ts';
import type { NewCard } from '#shared/flow/edits/add.ts';
import { commonCards } from '../../palette/common-cards.ts';
import { keyOfCard, labelOfCard } from '../../palette/connector-cards.ts';
import { searchCards } from '../../palette/search.ts';
import type { Question } from './question.ts';

export interface Suitability {
  readonly rank: number;
  readonly tag?: string;
}

const UNJUDGED: Suitability = { rank: 0 };

/** @param judge Gives `undefined` for a card that does not fit. An action's fields are not known yet, so it is not asked. */
export function cardChoices(
  add: (card: NewCard) => void,
  judge: (card: NewCard) => Suitability | undefined = () => UNJUDGED,
): Question['choices'] {
  const suitabilityOf = (card: NewCard): Suitability | undefined => (card.preset?.action ? UNJUDGED : judge(card));
  const fits = (card: NewCard): boolean => suitabilityOf(card) !== undefined;
  const rankOf = (card: NewCard): number => suitabilityOf(card)?.rank ?? 0;
  const all: readonly NewCard[] = [
    ...new Set([...FAMILIES.flatMap(commonCards), ...FAMILIES.flatMap(({ cards }) => cards)]),
  ];
  const offered = all.filter((card) => card.brick !== ACTION_BRICK && fits(card)).sort((a, b) => rankOf(b) - rankOf(a));
  return (query, index) =>
    (query === '' ? offered : searchCards(index, query, fits).cards).map((card) => ({
      id: keyOfCard(card),
      title: labelOfCard(card),
      detail: card.help,
      tag: suitabilityOf(card)?.tag,
      icon: card.brick,
      pick: () => add(card),
    }));
}
