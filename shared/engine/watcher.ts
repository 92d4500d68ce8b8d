// How a run is watched at almost no cost: the engine counts, and builds details only while a watch is open.
import type { Site } from '../runtime/effects.ts';
import type { RunError } from '../runtime/errors.ts';
import type { Value, ValueObject } from '../values/value.ts';

/** The index in each loop around a card, outermost first. */
export type Item = readonly number[];

/** An index for each loop, by the key of its frame. A loop that is left out stands at its first item. */
export type Steps = ReadonlyMap<string, number>;

/** An empty `wanted` stands for any item, and a short one for any item of the loops inside. */
export function isWithin(item: Item, wanted: Item): boolean {
  return wanted.every((index, depth) => index === item[depth]);
}

export interface Watcher {
  /** With them, it is told of these items only. */
  readonly steps?: Steps;
  /** Asked once in a run for each card that is reached. */
  card(site: Site): CardWatch;
  frame(key: string): FrameWatch;
  log(site: Site, item: Item, line: string): void;
  /** What a card passes to a flow that it calls by name, which is worked out for each item. */
  passed?(site: Site, values: ValueObject): void;
}

export interface CardWatch {
  /** How many times the card has ended well. The engine adds to it. */
  count: number;
  /** While this is true, `started` is called each time that the card runs. */
  open: boolean;
  /** Returns what to tell of this execution, if the watcher cares. */
  started(item: Item): CardReport | undefined;
}

export interface CardReport {
  /** When the inputs are worked out; if one fails, with those before it. */
  inputs(values: ValueObject): void;
  finished(outputs: Value): void;
  failed(error: RunError): void;
}

export interface FrameWatch {
  /** The engine adds to both. */
  done: number;
  total: number;
  open: boolean;
  /** A loop begins, with this many items. */
  entered?(count: number): void;
  started(item: Item, values: ValueObject): void;
  /** The item that `started` was told of has ended well. */
  ended?(): void;
}

export const UNWATCHED: Watcher = {
  card: () => ({ count: 0, open: false, started: () => undefined }),
  frame: () => ({ done: 0, total: 0, open: false, started: () => undefined }),
  log: () => undefined,
};
