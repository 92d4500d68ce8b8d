// Moves cards to another frame, or to another place in their own. Every reference keeps its meaning, or the move is refused.

import { isUnder } from '../../engine/call-name.ts';
import type { Flow } from '../flow.ts';
import { copyLayout } from '../layout.ts';
import { type Frame, indexIn, keyOf, outlineOf, type PlacedCard, type Source } from '../outline.ts';
import { insertCards, type Slot } from './add.ts';
import { type Binding, bindingsOf, frameOf } from './bindings.ts';
import { outermostCards, withInnerCards } from './outermost.ts';
import { brokenByRemoving, removeAll } from './remove.ts';
import { rekeyTests } from './tests.ts';
import { cardAt, EditRefused, frameAt, repeatedId } from './update.ts';

export interface Relocation {
  readonly flow: Flow;
  /** The key that each moved card had, and the one that it has now. */
  readonly keys: ReadonlyMap<string, string>;
}

/** The cards give up their own positions. What is inside them keeps its layout, and saved tests follow. */
export function relocate(flow: Flow, keys: readonly string[], slot: Slot): Relocation {
  const moved = outermostCards(flow, keys);
  const frame = frameAt(flow, slot.frameKey);
  assertRoomFor(moved, frame);
  const newKeys = new Map(moved.map(({ key, card }) => [key, keyOf(frame.key, card.id)]));
  const rekey = (key: string): string => {
    const [old, now] = [...newKeys].find(([outer]) => isUnder(key, outer)) ?? ['', ''];
    return now + key.slice(old.length);
  };

  const staying = frame.cards.slice(0, slot.index).filter((placed) => !moved.includes(placed));
  const cards = moved.map(({ card }) => card);
  const inserted = insertCards(removeAll(flow, [...newKeys.keys()]), cards, { ...slot, index: staying.length });
  assertSameMeaning(flow, inserted, rekey);

  const isInside = (key: string): boolean => moved.some((placed) => key.startsWith(`${placed.key}/`));
  const laidOut = copyLayout(flow, inserted, (key) => (isInside(key) ? rekey(key) : undefined));
  return { flow: [...newKeys].reduce((edited, pair) => rekeyTests(edited, ...pair), laidOut), keys: newKeys };
}

/** The slot of that frame nearest to this one that is after all that the cards use, and before all that use them. */
export function nearestSafeSlot(flow: Flow, keys: readonly string[], slot: Slot): Slot {
  const frame = frameAt(flow, slot.frameKey);
  const moved = new Set(withInnerCards(outermostCards(flow, keys)));
  const used = [...moved]
    .flatMap(bindingsOf)
    .flatMap(({ source }) => (source?.kind === 'card' && !moved.has(source.card) ? [source.card] : []));
  const earliest = Math.max(0, ...used.map((placed) => (placed.frame === frame ? placed.index + 1 : 0)));
  const users = brokenByRemoving(flow, keys).flatMap(({ holder }) => indexIn(frame, holder) ?? []);
  return { frameKey: slot.frameKey, index: Math.max(earliest, Math.min(slot.index ?? frame.cards.length, ...users)) };
}

function assertRoomFor(moved: readonly PlacedCard[], frame: Frame): void {
  const around = moved.find(({ key }) => isUnder(frame.key, key));
  if (around) throw new EditRefused(`"${around.card.id}" cannot go into its own frame.`);
  for (const cards of [...new Set(moved.map((placed) => placed.frame.cards)), new Set([...frame.cards, ...moved])]) {
    const ids = new Set<string>();
    for (const { card } of cards) {
      if (ids.has(card.id)) throw repeatedId(card.id);
      ids.add(card.id);
    }
  }
}

/** A reference that led nowhere may come to lead somewhere: that is one way to mend it. */
function assertSameMeaning(before: Flow, after: Flow, rekey: (key: string) => string): void {
  for (const placed of outlineOf(before).cards.values()) {
    const holder = cardAt(after, rekey(placed.key));
    const now = bindingsOf(holder);
    for (const [index, binding] of bindingsOf(placed).entries()) {
      const found = now[index]?.source;
      if (!binding.source || (found && rekey(keyOfSource(binding.source)) === keyOfSource(found))) continue;
      const { source } = binding;
      const home = source.kind === 'card' ? cardAt(after, rekey(source.card.key)).frame : frameOf(source);
      throw new EditRefused(whyBroken(binding, found, home, holder));
    }
  }
}

function keyOfSource(source: Source): string {
  return source.kind === 'card' ? source.card.key : source.frame.key;
}

function whyBroken({ field, name }: Binding, found: Source | undefined, home: Frame, holder: PlacedCard): string {
  const use = `"${holder.card.id}" uses "${name}" in its field "${field}"`;
  if (found) return `${use}, which would then mean another "${name}". Rename one of the two.`;
  const owner = isUnder(holder.key, home.key) ? undefined : home.owner?.card.card.id;
  if (owner === undefined) return `${use}, so it must run after it.`;
  return `${use}, and could not see it from outside the frame of "${owner}".`;
}
