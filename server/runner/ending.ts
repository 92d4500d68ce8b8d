// How a run ended, ready to be stored.
import type { RunEvent, RunFailure } from '#shared/engine/events.ts';
import type { RunEnd } from '#shared/engine/run.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { preview } from '#shared/values/preview.ts';
import type { Value } from '#shared/values/value.ts';
import type { Ending } from '../store/run-writer.ts';

export function endingOf(end: RunEnd, ms: number): Ending {
  return end.status === 'succeeded' ? endingWithResult(end.output, ms) : endingWithoutResult('failed', end.error, ms);
}

function endingWithResult(output: Value, ms: number): Ending {
  const status = 'succeeded';
  const event: RunEvent = { type: 'run.finished', status, ms: rounded(ms), result: preview(output), error: null };
  return { status, output: stringifyJson(output), error: null, event: stringifyJson(event) };
}

export function endingWithoutResult(status: 'failed' | 'cancelled', error: RunFailure | null, ms: number): Ending {
  const event: RunEvent = { type: 'run.finished', status, ms: rounded(ms), result: null, error };
  return { status, output: null, error, event: stringifyJson(event) };
}

function rounded(ms: number): number {
  return Math.round(ms * 100) / 100;
}
