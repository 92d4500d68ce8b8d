import type { Rect, Size } from './rect.ts';

const WIDTH = 168;
const LEAST_HEIGHT = 44;
const MOST_HEIGHT = 104;
const PADDING = 6;

/** The part of the canvas that the minimap shows, and its size. A long row is drawn taller than it is, to be seen at all. */
export function mapOf(content: Rect): { readonly area: Rect; readonly size: Size } {
  const room = { width: WIDTH - 2 * PADDING, height: MOST_HEIGHT - 2 * PADDING };
  const scaleX = Math.min(room.width / content.width, room.height / content.height);
  const height = Math.max(content.height * scaleX, LEAST_HEIGHT - 2 * PADDING);
  const scaleY = height / content.height;
  const size = { width: WIDTH, height: Math.round(height) + 2 * PADDING };
  const area = { width: size.width / scaleX, height: size.height / scaleY };
  const x = content.x - (area.width - content.width) / 2;
  return { area: { ...area, x, y: content.y - (area.height - content.height) / 2 }, size };
}
