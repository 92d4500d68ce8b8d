// The diagram's arrows: each from the row of a reference to the header of its source, and through no box.
import type { Point } from '#shared/flow/layout.ts';
import { type FormField, isReference } from '#shared/records/form.ts';
import { type Box, SIZES } from './boxes.ts';

/** The straight end that the arrowhead lies on. */
const TIP = 14;
const LANE = 9;
const LOOP = 26;

interface Link {
  readonly from: Box;
  readonly field: FormField;
  readonly to: Box;
}

export interface Arrow extends Link {
  /** For SVG. */
  readonly path: string;
}

/** @returns Beside the arrows, the room that they take above the boxes and right of them. */
export function routeArrows(boxes: readonly Box[]): { arrows: readonly Arrow[]; above: number; right: number } {
  const links = boxes.flatMap((from) =>
    from.fields.filter(isReference).flatMap((field) => {
      const to = boxes.find(({ form }) => form.token === field.source);
      return to ? [{ from, field, to }] : [];
    }),
  );
  const long = links.filter(({ from, to }) => Math.abs(to.column - from.column) > 1);
  const laneOf = (link: Link): number | undefined =>
    long.includes(link) ? -(long.indexOf(link) + 2) * LANE : undefined;
  return {
    arrows: links.map((link) => ({ ...link, path: pathOf(startOf(link), endOf(link, links), link, laneOf(link)) })),
    above: long.length > 0 ? (long.length + 1) * LANE : 0,
    right: links.some(({ from, to }) => from === to) ? TIP + LOOP : 0,
  };
}

const pointsRight = ({ from, to }: Link): boolean => to.column > from.column;

function startOf({ from, field, to }: Link): Point {
  return {
    x: from.x + (to.column < from.column ? 0 : SIZES.width),
    y: from.y + SIZES.header + SIZES.padding + (from.fields.indexOf(field) + 0.5) * SIZES.row,
  };
}

/** Those that reach one side of a header share its height, the one from farthest on top. */
function endOf(link: Link, links: readonly Link[]): Point {
  const { to } = link;
  const reach = ({ from }: Link): number => Math.abs(to.column - from.column);
  const beside = links
    .filter((other) => other.to === to && pointsRight(other) === pointsRight(link))
    .toSorted((a, b) => reach(b) - reach(a));
  return {
    x: to.x + (pointsRight(link) ? 0 : SIZES.width),
    y: to.y + (SIZES.header * (beside.indexOf(link) + 1)) / (beside.length + 1),
  };
}

/** @param lane The height at which it passes over the columns in between. */
function pathOf(start: Point, end: Point, link: Link, lane: number | undefined): string {
  const way = pointsRight(link) ? 1 : -1;
  const tip = { x: end.x - way * TIP, y: end.y };

  function middle(): string {
    if (link.from.column === link.to.column) {
      return `C ${tip.x + LOOP} ${start.y} ${tip.x + LOOP} ${tip.y} ${tip.x} ${tip.y}`;
    }
    if (lane === undefined) return curve(start, tip);
    const up = { x: start.x + way * SIZES.gapX, y: lane };
    const down = { x: end.x - way * SIZES.gapX, y: lane };
    return `${curve(start, up)} H ${down.x} ${curve(down, tip)}`;
  }

  return `M ${start.x} ${start.y} ${middle()} H ${end.x}`;
}

function curve(from: Point, to: Point): string {
  const middle = (from.x + to.x) / 2;
  return `C ${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}`;
}
