// What letting go of dragged cards would do beyond moving them: change their frame, or put one between two others.

import { isUnder } from '#shared/engine/call-name.ts';
import { moveAll } from '#shared/flow/edits/move.ts';
import { nearestSafeSlot, type Relocation, relocate } from '#shared/flow/edits/relocate.ts';
import { splice } from '#shared/flow/edits/splice.ts';
import { EditRefused } from '#shared/flow/edits/update.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Point } from '#shared/flow/layout.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { overlap, plus, type Rect } from '../geometry/rect.ts';
import { frameKeyAt, landingAt } from '../scene/landing.ts';
import type { Scene, SceneEdge } from '../scene/scene.ts';
import type { Gap } from '../wiring/gap.ts';

export interface Carrying {
  /** The card under the pointer, and all cards that move. */
  readonly grabbed: string;
  readonly cards: readonly string[];
  readonly pointer: Point;
  readonly shift: Point;
}

/** The frame that the cards would go to. They stay in their own, which grows, while the grabbed one still touches it. */
export function frameFor({ grabbed, cards, pointer, shift }: Carrying, scene: Scene): string | undefined {
  const home = scene.nodes.get(grabbed)?.parentId ?? '';
  const under = frameKeyAt(pointer, scene, (frame) => !cards.some((key) => isUnder(frame, key)));
  if (under === home) return undefined;
  const [card, frame] = [shifted(grabbed, shift, scene), scene.rects.get(home)];
  const isLeaving = under === '' || isUnder(home, under);
  return isLeaving && card && frame && overlap(card, frame) ? undefined : under;
}

/** In a frame they join the row. On free ground outside any, they stay where they were let go. */
export function dropInFrame(flow: Flow, carrying: Carrying, frameKey: string, scene: Scene): Relocation {
  const { cards, pointer, shift } = carrying;
  const moved = relocate(flow, cards, nearestSafeSlot(flow, cards, landingAt(pointer, flow, scene, frameKey)));
  const corners = [...moved.keys].flatMap(([old, key]) => {
    const rect = shifted(old, shift, scene);
    return rect ? [[key, rect] as const] : [];
  });
  const others = [...scene.rects].filter(([key]) => !cards.some((card) => isUnder(key, card)));
  const isFree = frameKey === '' && corners.every(([, rect]) => !others.some(([, other]) => overlap(rect, other)));
  return isFree ? { ...moved, flow: moveAll(moved.flow, new Map(corners)) } : moved;
}

/** A card whose fields already refer to something keeps them, and only takes the place in the order. */
export function dropInGap(flow: Flow, key: string, { slot, passage }: Gap, isWired: boolean): Relocation {
  const moved = relocate(flow, [key], slot);
  return passage && !isWired ? { ...moved, flow: splice(moved.flow, moved.keys.get(key) ?? key, passage) } : moved;
}

/** Its own lines move with a card, and are no place to drop it. */
export function isApart({ source, target }: SceneEdge, key: string): boolean {
  return !isUnder(source, key) && !isUnder(target, key);
}

export function hintForFrame(flow: Flow, frameKey: string): string {
  const owner = outlineOf(flow).frames.get(frameKey)?.owner?.card.card.id;
  return owner === undefined ? 'Move out of the frame' : `Move into the frame of "${owner}"`;
}

export function refusalOf(change: () => unknown): string | undefined {
  try {
    change();
    return undefined;
  } catch (error) {
    if (error instanceof EditRefused) return error.message;
    throw error;
  }
}

function shifted(key: string, shift: Point, { rects }: Scene): Rect | undefined {
  const rect = rects.get(key);
  return rect && { ...rect, ...plus(rect, shift) };
}
