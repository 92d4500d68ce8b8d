// Runs a flow file, and prints its result.
import type { ChildProcess } from 'node:child_process';
import { withPlace } from '#shared/check/problem.ts';
import type { RunFailure } from '#shared/engine/events.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { shorten } from '#shared/values/text.ts';
import type { RunnerProcess } from '../runs/runner-process.ts';
import { newRunId } from '../store/run-id.ts';
import { parseStored } from '../store/stored-json.ts';
import { WrongCall } from '../wrong-call.ts';
import { tellEvents, withLoneRunner } from './lone-runner.ts';
import { Progress } from './progress.ts';
import { readArgument } from './read-argument.ts';

export interface RunOptions {
  readonly input?: string;
  readonly encoding?: string;
  readonly data: string;
}

/** A flow that calls itself has an index for each level. */
const LONGEST_ITEM = 40;

export async function run(
  file: string,
  { input: inputPath, encoding, data }: RunOptions,
  child: ChildProcess,
): Promise<void> {
  if (file === '-' && inputPath === '-')
    throw new WrongCall('Only one of the flow and its input can be standard input.');
  const progress = new Progress(process.stderr);
  const work = async (runner: RunnerProcess): Promise<void> => {
    const flow = await readArgument(file);
    const input = inputPath === undefined ? undefined : { ...(await readArgument(inputPath)), encoding };
    const id = newRunId();
    progress.start();
    const { notes, timeoutSeconds } = await runner.ask((remote) => remote.admit(id, { kind: 'files', flow, input }));
    for (const note of notes) progress.tell(`${input?.name}: ${note}`);
    const last = await runner.execute({ id, number: 0 }, timeoutSeconds);
    if ('events' in last) tellEvents(progress, last.events);
    const { output, error } = ('events' in last ? last.ending : last) ?? {};
    if (error) throw new Error(describeFailure(error));
    progress.stop();
    process.stdout.write(`${process.stdout.isTTY && output ? stringifyJson(parseStored(output), 2) : output}\n`);
  };
  await withLoneRunner(data, work, progress, child);
}

function describeFailure(failure: RunFailure): string {
  const item = failure.item?.length
    ? ` At item ${shorten(failure.item.join(', '), LONGEST_ITEM)}, counted from 0.`
    : '';
  return withPlace(failure) + item;
}
