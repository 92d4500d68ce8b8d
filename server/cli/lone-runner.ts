// A runner process for one command, under the same limits as on a server. Nothing that it does is stored as a run.

import type { ChildProcess } from 'node:child_process';
import type { Vault } from '#shared/connectors/sessions.ts';
import type { RunEvent } from '#shared/engine/events.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { ParentCalls } from '../runner/protocol.ts';
import { RunnerDied, RunnerProcess } from '../runs/runner-process.ts';
import { settingsOfCommand } from '../settings.ts';
import { STOP_SIGNALS } from '../signals.ts';
import { parseStored } from '../store/stored-json.ts';
import { DataFolder } from './data-folder.ts';

export interface Audience {
  take(event: RunEvent): void;
  stop(): void;
}

export async function withLoneRunner(
  data: string,
  work: (runner: RunnerProcess) => Promise<void>,
  audience?: Audience,
  child?: ChildProcess,
): Promise<void> {
  const folder = new DataFolder(data);
  const runner = new RunnerProcess(settingsOfCommand(process.env), parentCalls(folder, audience), undefined, child);
  const stop = (): void => {
    audience?.stop();
    runner.kill();
  };
  // A runner that is stuck would not notice that its parent has gone. Raised again, the signal ends this process.
  for (const signal of STOP_SIGNALS) {
    process.once(signal, () => {
      stop();
      process.kill(process.pid, signal);
    });
  }
  try {
    await work(runner);
  } catch (error) {
    throw error instanceof RunnerDied ? new Error(`The run ${error.message}.`) : error;
  } finally {
    stop();
    await folder.close();
  }
}

function parentCalls(folder: DataFolder, audience: Audience | undefined): ParentCalls {
  const notStored = (): Promise<never> => Promise.reject(new Error('A run from the command line is not stored.'));
  const files = new Map<string, Uint8Array>();
  const vault = async (): Promise<Vault> => (await folder.store())?.vault ?? notStored();
  return {
    ...folder.source,
    addFile: async (id, bytes) => void files.set(id, bytes),
    file: async (id) => files.get(id) ?? (await folder.store())?.files.get(id),
    connector: async (name) => (await vault()).connector(name),
    claim: async (lease, milliseconds) => (await vault()).claim(lease, milliseconds),
    release: async (lease, kept) => (await vault()).release(lease, kept),
    records: async (request) =>
      (await folder.store())?.answers.answer(request) ?? stringifyJson({ failure: folder.absence }),
    explainRecords: notStored,
    input: notStored,
    storedRun: notStored,
    answers: notStored,
    output: notStored,
    version: notStored,
    async advance(_attempt, { events }): Promise<boolean> {
      tellEvents(audience, events);
      return true;
    },
  };
}

export function tellEvents(audience: Audience | undefined, events: readonly string[]): void {
  for (const event of events) audience?.take(parseStored<RunEvent>(event));
}
