// Runs a flow file in a runner process, under the same limits as on a server. The run is not stored.

import { withPlace } from '#shared/check/problem.ts';
import type { Vault } from '#shared/connectors/sessions.ts';
import type { RunEvent, RunFailure } from '#shared/engine/events.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { shorten } from '#shared/values/text.ts';
import type { ParentCalls } from '../runner/protocol.ts';
import { newRunId } from '../runs/run-id.ts';
import { RunnerDied, RunnerProcess } from '../runs/runner-process.ts';
import { readSettings } from '../settings.ts';
import { STOP_SIGNALS } from '../signals.ts';
import { parseStored } from '../store/stored-json.ts';
import { WrongCall } from '../wrong-call.ts';
import { DataFolder } from './data-folder.ts';
import { Progress } from './progress.ts';
import { readArgument } from './read-argument.ts';

export interface RunOptions {
  readonly input?: string;
  readonly encoding?: string;
  readonly data: string;
}

/** No other run shares this runner, so it is given as long as a flow is by default. */
const SILENCE_SECONDS = 300;
/** A flow that calls itself has an index for each level. */
const LONGEST_ITEM = 40;

export async function run(file: string, { input: inputPath, encoding, data }: RunOptions): Promise<void> {
  if (file === '-' && inputPath === '-')
    throw new WrongCall('Only one of the flow and its input can be standard input.');
  const progress = new Progress(process.stderr);
  const folder = new DataFolder(data);
  const runner = new RunnerProcess(
    { ...readSettings(process.env), runnerSilenceSeconds: SILENCE_SECONDS },
    parentCalls(folder, progress),
  );
  const stop = (): void => {
    progress.stop();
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
    const flow = await readArgument(file);
    const input = inputPath === undefined ? undefined : { ...(await readArgument(inputPath)), encoding };
    const id = newRunId();
    progress.start();
    const { notes, timeoutSeconds } = await runner.ask((remote) => remote.admit(id, { kind: 'files', flow, input }));
    for (const note of notes) progress.tell(`${input?.name}: ${note}`);
    const { output, error } = await runner.execute(id, timeoutSeconds);
    if (error) throw new Error(describeFailure(error));
    progress.stop();
    process.stdout.write(`${process.stdout.isTTY && output ? stringifyJson(parseStored(output), 2) : output}\n`);
  } catch (error) {
    throw error instanceof RunnerDied ? new Error(`The run ${error.message}.`) : error;
  } finally {
    stop();
    await folder.close();
  }
}

function describeFailure(failure: RunFailure): string {
  const item = failure.item?.length
    ? ` At item ${shorten(failure.item.join(', '), LONGEST_ITEM)}, counted from 0.`
    : '';
  return withPlace(failure) + item;
}

function parentCalls(folder: DataFolder, progress: Progress): ParentCalls {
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
    output: notStored,
    writeJournal: () => Promise.resolve(),
    async report(_id, events): Promise<void> {
      for (const event of events) progress.take(parseStored<RunEvent>(event));
    },
  };
}
