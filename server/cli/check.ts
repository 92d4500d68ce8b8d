// Finds the problems of flow files, with the checker that the designer and the API use.
import { checkFlow } from '#shared/check/check-flow.ts';
import { errorsIn, type Problem, withPlace } from '#shared/check/problem.ts';
import { loadFlow } from '#shared/flow/dependencies.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { counted } from '#shared/values/text.ts';
import { readFlowFile } from '../flow-file.ts';
import { refusalOf } from '../refusal.ts';
import type { NamedBytes } from '../runner/protocol.ts';
import { readSettings } from '../settings.ts';
import { DataFolder } from './data-folder.ts';
import { FAILED, tell } from './failure.ts';
import { readArgument } from './read-argument.ts';

export interface CheckOptions {
  readonly data: string;
}

export async function check(paths: readonly string[], { data }: CheckOptions): Promise<void> {
  const { limits } = readSettings(process.env);
  const files = await Promise.all(paths.map(readArgument));
  let errors = 0;
  let warnings = 0;
  for (const file of files) {
    try {
      const problems = await problemsIn(file, data, limits);
      for (const problem of problems) tell(`${file.name}: ${problem.severity}: ${withPlace(problem)}`);
      errors += errorsIn(problems).length;
      warnings += problems.length - errorsIn(problems).length;
    } catch (error) {
      // A file that is no flow must not hide the problems of the others.
      const refusal = refusalOf(error);
      if (!refusal) throw error;
      tell(refusal.message);
      errors++;
    }
  }
  const found =
    errors + warnings === 0 ? 'No problems' : `${counted(errors, 'error')} and ${counted(warnings, 'warning')}`;
  tell(`${found} in ${counted(files.length, 'file')}.`);
  if (errors > 0) process.exitCode = FAILED;
}

async function problemsIn(file: NamedBytes, data: string, limits: Limits): Promise<readonly Problem[]> {
  const read = readFlowFile(file, limits);
  const folder = new DataFolder(data);
  const { flow, stored, forms } = await loadFlow(read, folder.source).finally(() => folder.close());
  return checkFlow(flow, { stored, forms, limits });
}
