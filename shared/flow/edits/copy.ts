// Takes cards and notes out of a flow as a flow of their own, which `paste` puts into any other.

import { isUnder } from '../../engine/call-name.ts';
import { findCalledFlow, storedNamesIn } from '../called-flows.ts';
import { type Card, emptyFlow, type Flow, type HelperFlow } from '../flow.ts';
import { copyLayout, type Point, readLayout } from '../layout.ts';
import { readNotes } from '../notes.ts';
import { openHelper } from '../open-helper.ts';
import { keyOf } from '../outline.ts';
import { freeName, namesIn } from './add.ts';
import { moveAll } from './move.ts';
import { addNote } from './notes.ts';
import { outermostCards } from './outermost.ts';
import { renameCard } from './rename.ts';

export interface Copying {
  readonly keys: readonly string[];
  /** The helper that they are in. */
  readonly within?: string;
  /** Where each card is on the canvas, also one that is placed automatically. */
  readonly corners?: ReadonlyMap<string, Point>;
}

const NAME = 'Copied cards';

/** Cards that stand in the automatic row get no positions, and so join the row where they are pasted. */
export function copy(flow: Flow, { keys, within, corners }: Copying): Flow {
  const original = openHelper(flow, within) ?? flow;
  const { sheet, cardKeys } = withDistinctIds(original, keys);
  const placed = outermostCards(sheet, cardKeys);
  const cards = placed.map(({ card }) => card);
  const notes = [...readNotes(sheet)].filter(([key]) => keys.includes(key)).map(([, note]) => note);
  const helpers = helpersCalledBy(cards, [sheet, flow]);
  const bare = notes.reduce(addNote, { ...emptyFlow(NAME), cards, ...(helpers.length > 0 && { flows: helpers }) });

  const newKeys = cards.map(({ id }) => keyOf('', id));
  const { positions } = readLayout(sheet);
  const isArranged =
    cards.length + notes.length > 1 && (notes.length > 0 || cardKeys.some((key) => positions.has(key)));
  const moves = outermostCards(original, keys).flatMap(({ key }, index) => {
    const corner = isArranged ? (corners ?? readLayout(original).positions).get(key) : undefined;
    return corner ? [[newKeys[index] ?? '', corner] as const] : [];
  });
  const innerKeyOf = (key: string): string | undefined => {
    const index = cardKeys.findIndex((outer) => key !== outer && isUnder(key, outer));
    return index < 0 ? undefined : newKeys[index] + key.slice(cardKeys[index]?.length);
  };
  return moveAll(copyLayout(sheet, bare, innerKeyOf), new Map(moves));
}

/** Cards of different frames may share an id, and will now stand side by side. */
function withDistinctIds(flow: Flow, keys: readonly string[]): { sheet: Flow; cardKeys: readonly string[] } {
  const seen = new Set<string>();
  let sheet = flow;
  const cardKeys = outermostCards(flow, keys).map(({ key, frame, card }) => {
    const id = seen.has(card.id) ? freeName(card.id, namesIn(sheet)) : card.id;
    seen.add(id);
    if (id === card.id) return key;
    sheet = renameCard(sheet, key, id);
    return keyOf(frame.key, id);
  });
  return { sheet, cardKeys };
}

/** Directly, or through each other. */
function helpersCalledBy(cards: readonly Card[], holders: readonly HelperFlow[]): readonly HelperFlow[] {
  const found = new Set<HelperFlow>();
  const visit = (caller: HelperFlow): void => {
    for (const name of storedNamesIn([caller])) {
      const [helper] = findCalledFlow(name, holders, new Map()) ?? [];
      if (!helper || found.has(helper)) continue;
      found.add(helper);
      visit(helper);
    }
  };
  visit({ name: NAME, cards });
  return [...found];
}
