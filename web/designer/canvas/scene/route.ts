// Finds what lies between the two ends of a wire.
import type { Binding } from '#shared/flow/edits/bindings.ts';
import type { Point } from '#shared/flow/layout.ts';
import { outwards, type PlacedCard } from '#shared/flow/outline.ts';
import { type Detour, detourAround, detourInto, type Entry } from '../geometry/detour.ts';
import { ORIGIN, plus } from '../geometry/rect.ts';
import type { PlacedNodes } from './scene.ts';

export interface WireEnds {
  readonly source: string;
  readonly sourceHandle: string;
  readonly target: string;
  readonly targetHandle: string;
}

export function detourFor(
  { holder, source: origin }: Binding,
  ends: WireEnds,
  placed: PlacedNodes,
): Detour | undefined {
  const { nodes, rects } = placed;
  const source = nodes.get(ends.source);
  const from = pointOf(ends.source, ends.sourceHandle, placed);
  const lane = source?.handles?.findIndex(({ id }) => id === ends.sourceHandle) ?? 0;
  const entries = entriesTo(holder, source?.parentId ?? '', placed);
  if (entries.length > 0) return detourInto(entries, from, lane);

  const first = origin?.kind === 'card' ? origin.card.index + 1 : 0;
  const skipped = holder.frame.cards.slice(first, holder.index);
  if (skipped.length === 0) return undefined;
  const cards = skipped.map(({ key }) => rects.get(key)).filter((rect) => rect !== undefined);
  return detourAround(cards, from, pointOf(ends.target, ends.targetHandle, placed), lane);
}

/** The frames on the way from the one at `homeKey` to the card, outermost first. */
function entriesTo(holder: PlacedCard, homeKey: string, { rects }: PlacedNodes): readonly Entry[] {
  const entries: Entry[] = [];
  for (const { frame, index } of outwards(holder)) {
    if (frame.key === homeKey) break;
    const rect = rects.get(frame.key);
    if (rect) entries.unshift({ frame: rect, card: rects.get(frame.cards[index]?.key ?? '') ?? rect });
  }
  return entries;
}

function pointOf(key: string, handle: string, { nodes, rects }: PlacedNodes): Point {
  const { x = 0, y = 0, width = 0, height = 0 } = nodes.get(key)?.handles?.find(({ id }) => id === handle) ?? {};
  return plus(rects.get(key) ?? ORIGIN, { x: x + width, y: y + height / 2 });
}
