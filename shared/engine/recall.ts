// Finds a value that a past run had, by replaying the run up to it. So no run stores what its cards gave.
import { Halt } from '../runtime/errors.ts';
import type { Value } from '../values/value.ts';
import type { Program } from './compile.ts';
import { Run, type RunOptions } from './run.ts';
import { type CardReport, type Item, isWithin, UNWATCHED, type Watcher } from './watcher.ts';

export interface Wanted {
  /** A card's inputs or outputs, or a frame's loop values. */
  readonly of: 'inputs' | 'outputs' | 'loop';
  readonly key: string;
  /** Empty for the first time that the card or frame ran. */
  readonly item: Item;
}

/**
 * @param options With the host that replays the run's journal.
 * @returns `undefined` if the run never had that value.
 */
export async function recall(program: Program, options: RunOptions, wanted: Wanted): Promise<Value | undefined> {
  let found: Value | undefined;
  const isWanted = (item: Item): boolean => isWithin(item, wanted.item);
  const ignore = (): undefined => undefined;
  const capture = (value: Value): never => {
    if (found === undefined) found = value;
    run.stop('Found.');
    throw new Halt('Found.');
  };
  const report: CardReport = {
    inputs: wanted.of === 'inputs' ? capture : ignore,
    finished: wanted.of === 'outputs' ? capture : ignore,
    failed: ignore,
  };

  const watcher: Watcher = {
    ...UNWATCHED,
    card: ({ cardKey }) => ({
      count: 0,
      open: wanted.of !== 'loop' && cardKey === wanted.key,
      started: (item) => (isWanted(item) ? report : undefined),
    }),
    frame: (key) => ({
      done: 0,
      total: 0,
      open: wanted.of === 'loop' && key === wanted.key,
      started: (item, values) => (isWanted(item) ? capture(values) : undefined),
    }),
  };
  const run: Run = new Run(program, { ...options, watcher });
  await run.start();
  return found;
}
