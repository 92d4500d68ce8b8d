// Where to look: at the whole flow, or at one part of it.
import type { Transform, Viewport } from 'reactflow';
import type { Rect, Size } from './rect.ts';

/** Below this, the text on cards is hard to read. */
export const READABLE_ZOOM = 0.7;
export const LEAST_ZOOM = 0.1;
export const MOST_ZOOM = 2;
const MARGIN = 20;
/** These leave room for a card's number above it, and for its toolbar below. */
const TOP_MARGIN = 28;
const TOOLBAR_MARGIN = 44;
const TILE = 512;

export function visibleRect({
  transform: [x, y, zoom],
  width,
  height,
}: Size & { readonly transform: Transform }): Rect {
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
}

/** The view with a margin, in whole tiles, so that it stays the same through most of a pan. */
export function surroundings(view: Rect): Rect {
  const before = (start: number): number => (Math.floor(start / TILE) - 1) * TILE;
  const length = (seen: number): number => (Math.ceil(seen / TILE) + 3) * TILE;
  return { x: before(view.x), y: before(view.y), width: length(view.width), height: length(view.height) };
}

/** All of the content if that takes no less than `leastZoom`; else its start. Never enlarged. */
export function fitted(content: Rect, screen: Size, leastZoom: number): Viewport {
  const room = { width: screen.width - 2 * MARGIN, height: screen.height - TOP_MARGIN - MARGIN };
  const zoom = Math.max(leastZoom, Math.min(1, room.width / content.width, room.height / content.height));
  const spareWidth = Math.max(0, room.width - content.width * zoom);
  const spareHeight = Math.max(0, room.height - content.height * zoom);
  // Flows grow to the right and downwards, so that is where most of the spare room goes.
  return {
    x: Math.round(MARGIN + Math.min(spareWidth / 2, MARGIN) - content.x * zoom),
    y: Math.round(TOP_MARGIN + Math.min(spareHeight / 2, MARGIN) - content.y * zoom),
    zoom,
  };
}

/**
 * Brings parts into view, and of parts that do not fit together, the last. While the whole flow stays readable,
 * zooming out is better than panning its start away.
 */
export function revealing(parts: readonly Rect[], content: Rect, screen: Size, viewport: Viewport): Viewport {
  const panned = parts.reduce((view, part) => showing(part, screen, view), viewport);
  if (panned.x === viewport.x && panned.y === viewport.y) return viewport;
  const whole = fitted(content, screen, LEAST_ZOOM);
  return whole.zoom >= READABLE_ZOOM && whole.zoom <= viewport.zoom ? whole : panned;
}

/** The least panning that shows a part. Of a part too large for the screen, it shows the top left. */
function showing(part: Rect, screen: Size, { x, y, zoom }: Viewport): Viewport {
  const panned = (offset: number, start: number, length: number, first: number, last: number): number =>
    Math.max(first - start * zoom, Math.min(offset, last - (start + length) * zoom));
  return {
    x: panned(x, part.x, part.width, MARGIN, screen.width - MARGIN),
    y: panned(y, part.y, part.height, TOP_MARGIN, screen.height - TOOLBAR_MARGIN),
    zoom,
  };
}
