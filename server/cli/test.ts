// Replays the saved tests of flow files.
import type { TestsReply } from '#shared/api/tests.ts';
import type { Difference } from '#shared/testing/differences.ts';
import { counted } from '#shared/values/text.ts';
import { refusalOf } from '../refusal.ts';
import { parseStored } from '../store/stored-json.ts';
import { FAILED, tell } from './failure.ts';
import { withLoneRunner } from './lone-runner.ts';
import { readArgument } from './read-argument.ts';

export interface TestOptions {
  readonly data: string;
}

export async function test(paths: readonly string[], { data }: TestOptions): Promise<void> {
  const all = await Promise.all(paths.map(readArgument));
  const counts = { passed: 0, failed: 0, untestable: 0 };
  await withLoneRunner(data, async (runner) => {
    for (const flow of all) {
      try {
        const { outcomes } = parseStored<TestsReply>(
          await runner.ask((remote) => remote.runTests({ kind: 'files', flow, all })),
        );
        if (outcomes.length === 0) tell(`${flow.name}: has no tests.`);
        for (const { name, fault, differences } of outcomes) {
          counts[fault === null ? 'passed' : 'failed']++;
          tell(`${flow.name}: ${fault === null ? `passed: ${name}` : `FAILED: ${name}: ${fault}`}`);
          for (const line of differences.flatMap(linesOf)) tell(line);
        }
      } catch (error) {
        // One file's errors must not hide the outcomes of the others.
        const refusal = refusalOf(error);
        if (!refusal) throw error;
        tell(refusal.message.startsWith(flow.name) ? refusal.message : `${flow.name}: ${refusal.message}`);
        counts.untestable++;
      }
    }
  });
  const { passed, failed, untestable } = counts;
  const skipped = untestable > 0 ? ` ${counted(untestable, 'file')} could not be tested.` : '';
  tell(`${passed} of ${counted(passed + failed, 'test')} passed.${skipped}`);
  if (failed + untestable > 0) process.exitCode = FAILED;
}

function linesOf({ place, expected = 'nothing', actual = 'nothing' }: Difference): readonly string[] {
  return [`  ${place}`, `    expected ${expected}`, `    but got  ${actual}`];
}
