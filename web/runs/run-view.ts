// What is known of a run, folded from its events. An entry is replaced only when it changes,
// so that a card which subscribes to its own entry renders for its own events alone.
import type { RunStatus } from '#shared/api/runs.ts';
import type { FrameProgress, RunEvent, RunFailure } from '#shared/engine/events.ts';
import type { Sample } from '#shared/types/specimen.ts';
import type { Preview } from '#shared/values/preview.ts';

export interface CardRunView {
  readonly id: string;
  /**
   * `caught` is for a card whose failure a Try card dealt with, and `stopped` for one that was under way when
   * another failed or the run ended.
   */
  readonly status: 'running' | 'succeeded' | 'failed' | 'caught' | 'stopped';
  /** Why it failed. */
  readonly failure?: string;
  /** The loop indexes of the first time that it ran, which is what the times and previews are of. */
  readonly item: readonly number[];
  readonly atMs: number;
  readonly ms?: number;
  /** How many times it has ended. */
  readonly count: number;
  /** Each an object by field name. */
  readonly inputs?: Preview;
  readonly outputs?: Sample;
}

export interface FrameRunView extends FrameProgress {
  /** The loop indexes of its first item. */
  readonly item?: readonly number[];
  /** The loop names of the first item, as an object. */
  readonly values?: Preview;
}

export interface LogLine {
  readonly number: number;
  readonly card: string;
  readonly key: string;
  readonly line: string;
}

export interface RunView {
  readonly id: string;
  readonly status: RunStatus;
  readonly input?: Sample;
  /** By key, in the order that they started. */
  readonly cards: ReadonlyMap<string, CardRunView>;
  readonly frames: ReadonlyMap<string, FrameRunView>;
  readonly log: readonly LogLine[];
  /** After an interruption. */
  readonly resumed: boolean;
  /** While it is put away for a long wait. */
  readonly waitsUntil?: number;
  readonly ms?: number;
  readonly result?: Preview;
  readonly error?: RunFailure;
}

export function queuedRun(id: string): RunView {
  return { id, status: 'queued', cards: new Map(), frames: new Map(), log: [], resumed: false };
}

export function isUnderWay(run: { readonly status: RunStatus } | null): boolean {
  return run?.status === 'queued' || run?.status === 'running';
}

export function withEvents(before: RunView, events: readonly RunEvent[]): RunView {
  const cards = new Map(before.cards);
  const frames = new Map(before.frames);
  let run: RunView = { ...before, cards, frames };

  const changeCard = (key: string, change: Partial<CardRunView>): void => {
    const card = cards.get(key);
    if (card) cards.set(key, { ...card, ...change });
  };

  for (const event of events) {
    switch (event.type) {
      case 'run.started':
        run = { ...run, status: 'running', input: event.input };
        break;
      case 'run.waiting':
        run = { ...run, waitsUntil: event.until };
        break;
      case 'run.resumed':
        run = {
          ...run,
          status: 'running',
          resumed: run.resumed || run.waitsUntil === undefined,
          waitsUntil: undefined,
        };
        break;
      case 'card.started':
        cards.set(event.key, { id: event.card, status: 'running', item: event.item, atMs: event.atMs, count: 0 });
        break;
      case 'card.finished':
        changeCard(event.key, {
          status: 'succeeded',
          ms: event.ms,
          count: cards.get(event.key)?.count || 1,
          inputs: { value: event.inputs, sizes: event.inputSizes },
          outputs: { value: event.outputs, sizes: event.outputSizes, specimen: event.outputSpecimen },
        });
        break;
      case 'card.failed':
        changeCard(
          event.key,
          event.cause === event.key ? { status: 'failed', failure: event.message } : { status: 'stopped' },
        );
        break;
      case 'frame.started':
        frames.set(event.key, { done: 0, total: 0, ...frames.get(event.key), item: event.item, values: event.values });
        break;
      case 'progress':
        for (const [key, count] of Object.entries(event.cards)) changeCard(key, { count });
        for (const [key, progress] of Object.entries(event.frames))
          frames.set(key, { ...frames.get(key), ...progress });
        break;
      case 'log':
        run = { ...run, log: [...run.log, event] };
        break;
      case 'run.finished': {
        const { status, ms, result, error } = event;
        run = { ...run, status, ms, waitsUntil: undefined, result: result ?? undefined, error: error ?? undefined };
        for (const [key, card] of cards) {
          if (card.status === 'running') changeCard(key, { status: 'stopped' });
          if (card.status === 'failed') changeCard(key, { status: 'caught' });
        }
        if (status === 'failed' && error?.key !== undefined) changeCard(error.key, { status: 'failed' });
        break;
      }
    }
  }
  return run;
}
