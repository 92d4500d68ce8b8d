// Every card's values at one item of each loop. A past run is replayed for them, so no run stores its items.

import type { Site } from '../runtime/effects.ts';
import { Halt, locatedMessage, type RunError } from '../runtime/errors.ts';
import { type Sample, sampleOf } from '../types/specimen.ts';
import { type Preview, preview } from '../values/preview.ts';
import { isObject, type Value, type ValueObject } from '../values/value.ts';
import type { Program } from './compile.ts';
import { Run, type RunOptions } from './run.ts';
import type { CardWatch, FrameWatch, Item, Steps, Watcher } from './watcher.ts';

export type CardShot = {
  readonly key: string;
  readonly item: Item;
  /** Each an object by field name. */
  inputs?: Preview;
  outputs?: Sample;
  /** Its own, and not that of a card inside it. */
  failure?: { readonly message: string; readonly field?: string };
};

export type FrameShot = {
  readonly key: string;
  /** The items of a loop. */
  count?: number;
  /** The loop names, as an object. */
  values?: Preview;
};

/** What did not run at those items is left out. */
export interface Snapshot {
  readonly cards: readonly CardShot[];
  readonly frames: readonly FrameShot[];
}

interface CameraOptions {
  /** The key of a card whose outputs are not to be cut. */
  readonly whole?: string;
  /** Gets the key of a frame whose item has ended. */
  readonly onEnded?: (key: string) => void;
}

/**
 * The watcher that takes a snapshot. A flow that is called more than once shows its first call.
 * It copies each preview, since that may be a memo, which the next item changes.
 */
export class Camera implements Watcher {
  readonly cards = new Map<string, CardShot>();
  private readonly frames = new Map<string, FrameShot>();

  constructor(
    readonly steps: Steps,
    private readonly options: CameraOptions = {},
  ) {}

  get snapshot(): Snapshot {
    return { cards: [...this.cards.values()], frames: [...this.frames.values()] };
  }

  card({ cardKey: key }: Site): CardWatch {
    const sample = key === this.options.whole ? (value: Value): Sample => ({ value, sizes: {} }) : sampleOf;
    const watch: CardWatch = {
      count: 0,
      open: true,
      started: (item) => {
        const shot: CardShot = { key, item };
        watch.open = false;
        this.cards.set(key, shot);
        return {
          inputs: (values) => void Object.assign(shot, { inputs: structuredClone(preview(values)) }),
          finished: (values) => void Object.assign(shot, { outputs: structuredClone(sample(values)) }),
          failed: (error) => void Object.assign(shot, { failure: failureOn(key, error) }),
        };
      },
    };
    return watch;
  }

  frame(key: string): FrameWatch {
    const shot: FrameShot = { key };
    const watch: FrameWatch = {
      done: 0,
      total: 0,
      open: true,
      entered: (count) => {
        this.frames.set(key, Object.assign(shot, { count }));
      },
      started: (_item, values) => {
        watch.open = false;
        this.frames.set(key, Object.assign(shot, { values: structuredClone(preview(values)) }));
      },
      ended: () => this.options.onEnded?.(key),
    };
    return watch;
  }

  log(): void {}

  passed({ cardKey }: Site, values: ValueObject): void {
    const shot = this.cards.get(cardKey);
    if (shot) shot.inputs = joined(structuredClone(preview(values)), shot.inputs);
  }
}

/** Of two previews of objects. Where both have a key, the second stands. */
export function joined(first: Preview | undefined, second: Preview | undefined): Preview {
  const fieldsOf = (part: Preview | undefined): ValueObject => (isObject(part?.value) ? part.value : {});
  return { value: { ...fieldsOf(first), ...fieldsOf(second) }, sizes: { ...first?.sizes, ...second?.sizes } };
}

export function failureOn(key: string, error: RunError): CardShot['failure'] {
  const isOwn = !(error instanceof Halt) && (error.card?.key ?? key) === key;
  return isOwn ? { message: locatedMessage(error), field: error.field } : undefined;
}

/**
 * @param options With the host that replays the run's journal.
 * @param lastLoop The key of the last loop that is in no other. The replay ends with its item, and so does not repeat
 *   whatever stopped the run later: a spin, or its use of memory.
 */
export async function snapshotOf(
  program: Program,
  options: RunOptions,
  steps: Steps,
  lastLoop: string,
): Promise<Snapshot> {
  const onEnded = (key: string): void => {
    if (key !== lastLoop) return;
    run.stop('Found.');
    throw new Halt('Found.');
  };
  const camera = new Camera(steps, { onEnded });
  const run: Run = new Run(program, { ...options, watcher: camera });
  await run.start();
  return camera.snapshot;
}
