// The values that a flow has on its test data, worked out from pins and from the answers of past runs. Its host has
// no way to the world, so nothing here can send a request or write a record.

import { askingHost, type SampleAnswers } from '../engine/answers.ts';
import { placeOfCall } from '../engine/call-name.ts';
import { compileFlow } from '../engine/compile.ts';
import type { RunFailure } from '../engine/events.ts';
import type { Host } from '../engine/host.ts';
import { failureOf, Run } from '../engine/run.ts';
import { Camera, type CardShot, failureOn, joined, type Snapshot } from '../engine/snapshot.ts';
import type { Steps } from '../engine/watcher.ts';
import type { LoadedFlow } from '../flow/dependencies.ts';
import { pinsOf } from '../flow/pins.ts';
import { sampleTriggerOf } from '../triggers/sample.ts';
import { type Preview, preview } from '../values/preview.ts';
import type { Value } from '../values/value.ts';
import { Lenient, NotKnown } from './lenient.ts';

export type ForecastCard = CardShot & {
  /**
   * Of a card that asks the world. `missing`: it has no answer to go by. `other`: its answer was given to another request.
   */
  readonly answer?: 'missing' | 'other';
};

export interface Forecast extends Snapshot {
  readonly cards: readonly ForecastCard[];
  readonly result?: Preview;
  /** How a run would fail, at whichever item. */
  readonly error?: RunFailure;
  /** It ran out of time, and holds what was known by then. */
  readonly isCut: boolean;
}

export interface ForecastOptions extends Pick<Host, 'seed' | 'pause'> {
  readonly input: Value;
  readonly answers: SampleAnswers;
  readonly steps: Steps;
  readonly seconds: number;
  /** For a reading of the clock that no run has made. */
  readonly time: number;
  /** The key of a card whose outputs are not to be cut. */
  readonly whole?: string;
}

class NoAnswer extends NotKnown {}

export class Forecaster {
  private readonly lenient = new Lenient();
  private readonly camera: Camera;
  private readonly guessing = new Set<string>();
  private readonly run: Run;

  constructor({ flow, stored }: LoadedFlow, options: ForecastOptions) {
    const { input, steps, seconds, whole } = options;
    const timed = { ...flow, timeoutSeconds: seconds };
    const program = compileFlow(timed, { stored, pins: pinsOf(flow), assembly: this.lenient });
    this.camera = new Camera(steps, { whole });
    this.run = new Run(program, {
      input,
      trigger: sampleTriggerOf(flow),
      host: this.hostOf(options),
      watcher: this.camera,
    });
  }

  async finish(): Promise<Forecast> {
    const end = await this.run.start();
    const { cards, frames } = this.camera.snapshot;
    const known = { cards: cards.map((shot) => this.withSetback(shot)), frames, isCut: this.run.isStopped };
    if (end.status === 'succeeded') return { ...known, result: preview(end.output) };
    return known.isCut || this.run.cause instanceof NotKnown ? known : { ...known, error: failureOf(this.run.cause) };
  }

  stop(): void {
    this.run.stop('The flow has changed.');
  }

  private withSetback(shot: CardShot): ForecastCard {
    const { key } = shot;
    const setback = this.lenient.setbacks.get(key);
    if (!setback) return this.guessing.has(key) ? { ...shot, answer: 'other' } : shot;
    const { error, inputs } = setback;
    const isUnanswered = error instanceof NoAnswer && error.card?.key === key;
    return {
      ...shot,
      inputs: joined(shot.inputs, preview(inputs)),
      failure: failureOn(key, error),
      ...(isUnanswered && { answer: 'missing' }),
    };
  }

  private hostOf({ answers, seed, pause, time }: ForecastOptions): Host {
    const asking = askingHost((question) => {
      const found = answers.find(question);
      if (!found) throw new NoAnswer('No run has asked this yet.');
      if (!found.isExact) this.guessing.add(placeOfCall(question.call).key);
      return found.reply;
    });
    return { ...asking, seed, pause, sleep: () => null, now: (call) => answers.timeOf(call) ?? time };
  }
}
