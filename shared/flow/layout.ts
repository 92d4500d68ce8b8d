// What the canvas keeps in `flow.layout`: where the user put things, and which frames are folded.
//
//   { "positions": { "orders": [240, 0], "lines/flo": [-120, 200], "#start": [0, 0] }, "folded": ["lines/flo"] }
//
// Keys are those of the outline. A card's position counts from the corner of its frame, and a frame's from the
// corner of its card. What has no position is placed automatically. Other keys are kept, and never read.

import { isUnder } from '../engine/call-name.ts';
import { isList, isObject, type Value } from '../values/value.ts';
import type { Flow } from './flow.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Layout {
  readonly positions: ReadonlyMap<string, Point>;
  readonly folded: ReadonlySet<string>;
}

/** Gives the new key of an entry. Without one, it is left out. */
type Rekey = (key: string) => string | undefined;

/** The key of the node that shows a flow's result. No card has it, since the outline escapes `#`. */
export const RESULT_KEY = '#result';

/** Browsers stop drawing far beyond this. */
const FARTHEST = 10_000_000;

/** The key of the node that offers a frame's names: the flow's input, or a loop's values. */
export function startKey(frameKey: string): string {
  return frameKey.includes('/') ? `${frameKey}/#start` : '#start';
}

/** Never fails: what is not in the format is passed over. */
export function readLayout({ layout }: Pick<Flow, 'layout'>): Layout {
  const { positions, folded } = isObject(layout) ? layout : {};
  const points = new Map<string, Point>();
  for (const [key, position] of Object.entries(isObject(positions) ? positions : {})) {
    const point = readPoint(position);
    if (point) points.set(key, point);
  }
  return { positions: points, folded: new Set(isList(folded) ? folded.filter((key) => typeof key === 'string') : []) };
}

/** An empty layout leaves no trace in the flow. */
export function writeLayout(flow: Flow, { positions, folded }: Layout): Flow {
  const { layout: before, ...rest } = flow;
  const { positions: _positions, folded: _folded, ...others } = isObject(before) ? before : {};
  const pairs = [...positions].map(([key, point]): [string, Value] => [key, writePoint(point)]);
  const layout = {
    ...others,
    ...(pairs.length > 0 && { positions: Object.fromEntries(pairs) }),
    ...(folded.size > 0 && { folded: [...folded] }),
  };
  return Object.keys(layout).length > 0 ? { ...rest, layout } : rest;
}

/** Moves the entries of a card, and of all inside it, to the key that a rename gives it. */
export function rekeyLayout(flow: Flow, oldKey: string, newKey: string): Flow {
  if (oldKey === newKey) return flow;
  return changeKeys(forgetLayout(flow, newKey), oldKey, (key) => newKey + key.slice(oldKey.length));
}

/** Drops the entries of a card or frame, and of all inside it. */
export function forgetLayout(flow: Flow, key: string): Flow {
  return changeKeys(flow, key, () => undefined);
}

/** Adds the entries of one flow to those of another. */
export function copyLayout(from: Flow, to: Flow, rekey: Rekey): Flow {
  const { positions, folded } = rekeyed(readLayout(from), rekey);
  if (positions.size + folded.size === 0) return to;
  const target = readLayout(to);
  return writeLayout(to, {
    positions: new Map([...target.positions, ...positions]),
    folded: new Set([...target.folded, ...folded]),
  });
}

function changeKeys(flow: Flow, outerKey: string, change: Rekey): Flow {
  const layout = readLayout(flow);
  if (![...layout.positions.keys(), ...layout.folded].some((key) => isUnder(key, outerKey))) return flow;
  const rekey: Rekey = (key) => (isUnder(key, outerKey) ? change(key) : key);
  return writeLayout(flow, rekeyed(layout, rekey));
}

function rekeyed({ positions, folded }: Layout, rekey: Rekey): Layout {
  const moved = new Map<string, Point>();
  for (const [old, point] of positions) {
    const key = rekey(old);
    if (key !== undefined) moved.set(key, point);
  }
  return { positions: moved, folded: new Set([...folded].flatMap((key) => rekey(key) ?? [])) };
}

export function readPoint(raw: Value | undefined): Point | undefined {
  const [x, y] = isList(raw) ? raw : [];
  return isCoordinate(x) && isCoordinate(y) ? { x, y } : undefined;
}

export function writePoint({ x, y }: Point): Value {
  return [Math.round(x), Math.round(y)];
}

function isCoordinate(value: Value | undefined): value is number {
  return typeof value === 'number' && Math.abs(value) <= FARTHEST;
}
