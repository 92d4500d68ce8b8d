import type { Point } from '#shared/flow/layout.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export const ORIGIN: Point = { x: 0, y: 0 };

export function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function right({ x, width }: Rect): number {
  return x + width;
}

export function bottom({ y, height }: Rect): number {
  return y + height;
}

export function centre({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function contains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x <= right(rect) && y >= rect.y && y <= bottom(rect);
}

export function overlap(a: Rect, b: Rect): boolean {
  return a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);
}

/** Of one rectangle or more. */
export function bounds(rects: readonly Rect[]): Rect {
  return rects.reduce(union);
}

function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return { x, y, width: Math.max(right(a), right(b)) - x, height: Math.max(bottom(a), bottom(b)) - y };
}

/** Moves a rectangle right or down until it touches no obstacle, leaving a gap after each that it passes. */
export function clearOf(obstacles: readonly Rect[], rect: Rect, axis: keyof Point, gap: number): Rect {
  const end = axis === 'x' ? right : bottom;
  let moved = rect;
  for (;;) {
    const obstacle = obstacles.find((other) => overlap(other, moved));
    if (!obstacle) return moved;
    moved = { ...moved, [axis]: end(obstacle) + gap };
  }
}

/** A corner that is nearly level with another is made so, which keeps the arrow between them straight. */
export function levelled(corner: Point, others: readonly Point[], reach: number): Point {
  return { x: corner.x, y: others.find(({ y }) => Math.abs(y - corner.y) <= reach)?.y ?? corner.y };
}
