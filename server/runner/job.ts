// All that it takes to run, resume or replay.

import type { Program } from '#shared/engine/compile.ts';
import type { RunEvent } from '#shared/engine/events.ts';
import type { JournalEntry } from '#shared/engine/journal.ts';
import type { RunMode } from '#shared/engine/mode.ts';
import { readJsonFile } from '#shared/formats/read-file.ts';
import { readStep } from '#shared/values/path.ts';
import type { Value } from '#shared/values/value.ts';
import { noSuchUpload } from '../refusal.ts';
import type { StoredInput } from '../store/inputs.ts';
import { timeOfRunId } from '../store/run-id.ts';
import { modeOf, NO_LIMITS, parseStored } from '../store/stored-json.ts';
import type { Programs } from './programs.ts';
import type { ParentCalls, StoredRun } from './protocol.ts';

export interface Job {
  readonly program: Program;
  readonly mode: RunMode;
  readonly input: Value;
  readonly trigger: Value;
  /** It keeps to the address policy of an exposed server, wherever it runs. */
  readonly isExposed: boolean;
  /** How long ago it was accepted, if this is not its first attempt. */
  readonly ageMs: number;
  /** Of earlier attempts. */
  readonly journal: readonly JournalEntry[];
  readonly events: readonly RunEvent[];
}

export function newJob({ program, mode, input, trigger }: Pick<Job, 'program' | 'mode' | 'input' | 'trigger'>): Job {
  return { program, mode, input, trigger, isExposed: false, ageMs: 0, journal: [], events: [] };
}

export function jobOf({ id, version, input, trigger, isExposed, journal, events }: StoredRun, programs: Programs): Job {
  return {
    trigger: trigger === null ? null : parseStored(trigger),
    isExposed,
    ageMs: events.length > 0 ? Math.max(0, Date.now() - timeOfRunId(id)) : 0,
    program: programs.ofStored(version),
    mode: modeOf(version),
    input: valueOfInput(input),
    journal: journal.map((entry) => parseStored<JournalEntry>(entry)),
    events: events.map((event) => parseStored<RunEvent>(event)),
  };
}

/** @throws Refusal if there is none with this id. */
export async function storedInput(parent: ParentCalls, id: string): Promise<Value> {
  const stored = await parent.input(id);
  if (!stored) throw noSuchUpload(id);
  return valueOfInput(stored);
}

export function valueOfInput({ form, content }: StoredInput): Value {
  const parsed = readJsonFile(content, NO_LIMITS);
  return form === 'request' ? readStep(parsed, 'input') : parsed;
}
