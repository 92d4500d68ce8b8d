// A wire that skips cards, or enters a frame, keeps to the gaps between them. Straight through, it would seem to end
// at the first card in its way.
import type { Point } from '#shared/flow/layout.ts';
import { CARD_GAP, PORT_SIZE } from './measures.ts';
import { bottom, bounds, distance, minus, overlap, plus, type Rect, right } from './rect.ts';

/** The end of each level stretch. They count from the start of the wire, and so move with its frame. */
export type Detour = readonly Point[];

export interface Entry {
  readonly frame: Rect;
  /** The card in it that the wire leads to, or on whose frame it goes on. */
  readonly card: Rect;
}

const CLEARANCE = 7;
const LANE_WIDTH = 4;
const LANES = 3;
/** From a port to the middle of the gap beside it. */
const STUB = (CARD_GAP - PORT_SIZE) / 2;
const RADIUS = 10;

/** @param lane Wires with different numbers keep apart. */
export function detourAround(cards: readonly Rect[], from: Point, to: Point, lane: number): Detour | undefined {
  const span = bounds([from, to].map((point) => ({ ...point, width: 0, height: 0 })));
  const between = cards.filter((card) => card.x > from.x && right(card) < to.x && overlap(card, span));
  return between.length > 0 ? [minus({ x: to.x, y: bottom(bounds(between)) + clearance(lane) }, from)] : undefined;
}

/** Along the top of each frame, outermost first, and down the gap before the card in it. */
export function detourInto(entries: readonly Entry[], from: Point, lane: number): Detour | undefined {
  const stops = entries.map(({ frame, card }) =>
    minus({ x: card.x - CARD_GAP / 2, y: frame.y - clearance(lane) }, from),
  );
  return stops.every(({ y }) => y > 0) ? stops : undefined;
}

/** The SVG path, and the middle of its first level stretch. */
export function detourPath(from: Point, to: Point, detour: Detour): readonly [string, number, number] {
  const corners = [{ x: from.x + STUB, y: from.y }];
  let x = from.x + STUB;
  for (const stop of detour) {
    const { x: end, y } = plus(from, stop);
    corners.push({ x, y });
    x = stop === detour.at(-1) ? to.x - STUB : end;
    corners.push({ x, y });
  }
  corners.push({ x, y: to.y });
  const [, start = from, end = to] = corners;
  return [roundedPath([from, ...corners, to]), (start.x + end.x) / 2, start.y];
}

function clearance(lane: number): number {
  return CLEARANCE + (lane % LANES) * LANE_WIDTH;
}

function roundedPath(points: readonly Point[]): string {
  const steps = points.map((point, index) => {
    const before = points[index - 1];
    const after = points[index + 1];
    if (!before || !after) return `${before ? 'L' : 'M'}${point.x},${point.y}`;
    return `L${towards(point, before)} Q${point.x},${point.y} ${towards(point, after)}`;
  });
  return steps.join(' ');
}

/** Where the rounding of a corner meets the line to a neighbour. */
function towards(corner: Point, neighbour: Point): string {
  const share = Math.min(RADIUS / distance(corner, neighbour), 0.5);
  return `${corner.x + (neighbour.x - corner.x) * share},${corner.y + (neighbour.y - corner.y) * share}`;
}
