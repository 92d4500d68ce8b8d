// Automatic layout of one frame: its nodes in a row, in the order that they run, and child frames below their cards.
// A node that the user moved keeps its slot in the row empty, so that moving one node does not move the others.
import type { Point } from '#shared/flow/layout.ts';
import { CARD_GAP, FRAME_DROP, FRAME_GAP } from './measures.ts';
import { centre, clearOf, minus, ORIGIN, plus, type Rect, right, type Size } from './rect.ts';

export interface Box extends Size {
  readonly key: string;
  /** Where the user put it. For a frame, this counts from the corner of its card. */
  readonly position?: Point;
}

export interface RowBox extends Box {
  readonly frames: readonly Box[];
}

type Places = Map<string, Rect>;

/** How far into a frame its card's middle lies at least, for the tie between them to be straight. */
const TIE_INSET = 40;
const LONGEST_BEND = 180;

/** @param corner Where a frame's content starts; nothing goes above or left of it. The canvas itself has none. */
export function arrange(row: readonly RowBox[], corner?: Point): ReadonlyMap<string, Rect> {
  const slots = slotsOf(row, corner ?? ORIGIN);
  const slotOf = (box: Box): Rect => slots.get(box.key) ?? rectAt(ORIGIN, box);
  const inside = (point: Point): Point =>
    corner ? { x: Math.max(point.x, corner.x), y: Math.max(point.y, corner.y) } : point;
  const places: Places = new Map();
  const obstacles: Rect[] = [];
  const settle = (box: Box, rect: Rect): void => {
    places.set(box.key, rect);
    obstacles.push(rect);
  };

  for (const box of row) if (box.position) settle(box, rectAt(inside(box.position), box));
  const moved = [...obstacles];

  let free = Number.NEGATIVE_INFINITY;
  for (const box of row.filter(({ position }) => !position)) {
    const slot = slotOf(box);
    const rect = clearOf(moved, { ...slot, x: Math.max(slot.x, free) }, 'x', CARD_GAP);
    settle(box, rect);
    free = right(rect) + CARD_GAP;
  }

  const frames = row.flatMap((box) =>
    box.frames.map((frame) => ({ frame, box, card: places.get(box.key) ?? slotOf(box) })),
  );
  for (const { frame, card } of frames) {
    if (frame.position) settle(frame, rectAt(inside(plus(card, frame.position)), frame));
  }
  for (const { frame, box, card } of frames.filter((each) => !each.frame.position)) {
    const followingCard = inside(plus(slotOf(frame), minus(card, slotOf(box))));
    settle(frame, clearOf(obstacles, rectAt(followingCard, frame), 'y', FRAME_DROP));
  }
  return places;
}

interface FrameSlot {
  readonly key: string;
  /** As near to the middle of its card as the frames before it allow. */
  readonly best: Rect;
  /** How far left it may go to make room for those after it. */
  readonly leftmost: number;
}

/** Where everything would be if the user had moved nothing. */
function slotsOf(row: readonly RowBox[], corner: Point): Places {
  const slots: Places = new Map();
  const y = corner.y + Math.max(0, ...row.map(({ height }) => height)) + FRAME_DROP;
  const frames: FrameSlot[] = [];
  let cardLeft = corner.x;
  // Where the next frame could start: if every tie is straight, and if ties may bend.
  let straightLeft = corner.x;
  let bentLeft = corner.x;

  for (const box of row) {
    const x = box.frames.length > 0 ? Math.max(cardLeft, straightLeft + TIE_INSET - box.width / 2) : cardLeft;
    const card = rectAt({ x, y: corner.y }, box);
    slots.set(box.key, card);
    cardLeft = right(card) + CARD_GAP;
    for (const frame of box.frames) {
      const straight = Math.max(straightLeft, centre(card).x + TIE_INSET - frame.width);
      const leftmost = Math.max(bentLeft, straight - LONGEST_BEND);
      const centred = Math.round(centre(card).x - frame.width / 2);
      frames.push({ key: frame.key, best: rectAt({ x: Math.max(straight, centred), y }, frame), leftmost });
      straightLeft = straight + frame.width + FRAME_GAP;
      bentLeft = leftmost + frame.width + FRAME_GAP;
    }
  }

  // From the last one back, frames give way to the left, so that the whole is no wider than the row if it need not be.
  let limit = cardLeft - CARD_GAP;
  for (const { key, best, leftmost } of frames.toReversed()) {
    const x = Math.max(leftmost, Math.min(best.x, limit - best.width));
    slots.set(key, { ...best, x });
    limit = x - FRAME_GAP;
  }
  return slots;
}

function rectAt({ x, y }: Point, { width, height }: Size): Rect {
  return { x, y, width, height };
}
