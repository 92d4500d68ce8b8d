// Lets the command palette go to the flow's cards, and add new ones.

import { useCallback } from 'react';
import { openHelper } from '#shared/flow/open-helper.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { type Finding, useFinder } from '../commands/finders.ts';
import { CardIcon } from '../ui/CardIcon.tsx';
import { matching } from '../ui/matching.ts';
import { addNewCard } from './canvas/actions.ts';
import { focusCanvas } from './canvas/focus.ts';
import { keyOfCard, labelOfCard } from './palette/connector-cards.ts';
import { type CardIndex, searchCards } from './palette/search.ts';
import { useCardIndex } from './palette/use-card-index.ts';
import { goTo, useDesigner } from './state/designer-store.ts';

const MOST_NEW_CARDS = 8;

export function useCardFinder(): void {
  const index = useCardIndex();
  useFinder(useCallback((search) => [...cardsOfFlow(search), ...newCards(index, search)], [index]));
}

function cardsOfFlow(search: string): readonly Finding[] {
  const { flow } = useDesigner.getState();
  const sheets = [undefined, ...(flow.flows ?? []).map(({ name }) => name)];
  const all = sheets.flatMap((helper) =>
    [...outlineOf(openHelper(flow, helper) ?? flow).cards.values()].map(({ key, card, number, definition }) => ({
      id: key,
      group: 'Go to a card',
      title: card.id,
      note: [number, definition?.title, helper && `in ${helper}`].filter(Boolean).join(' · '),
      icon: <CardIcon brick={card.brick} />,
      run(): void {
        goTo({ key });
        focusCanvas();
      },
    })),
  );
  return matching(all, search, ({ title, note, group }) => [title, note, group]);
}

function newCards(index: CardIndex, search: string): readonly Finding[] {
  if (useDesigner.getState().readOnly) return [];
  const { cards } = searchCards(index, search.replace(/^\s*add\s+(?=\S)/i, ''));
  return cards.slice(0, MOST_NEW_CARDS).map((card) => ({
    id: keyOfCard(card),
    group: 'Add a card',
    title: labelOfCard(card),
    note: card.help,
    icon: <CardIcon brick={card.brick} />,
    run(): void {
      addNewCard(card);
      focusCanvas();
    },
  }));
}
