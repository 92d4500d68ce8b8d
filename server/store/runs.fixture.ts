import { newRunId } from './run-id.ts';
import { RunWriter } from './run-writer.ts';

/** Stores a run that no queue hears of, and gives its id. */
export async function storedRun(store, more = {}) {
  const run = {
    id: newRunId(),
    flowName: 'Test',
    startedBy: 'request',
    version: { id: 'version', flows: '[]', actions: null, mode: null },
    input: { form: 'json', content: Buffer.from('null') },
    trigger: null,
    timeoutSeconds: 1,
    isExposed: false,
    ...more,
  };
  await new RunWriter(store.commits, undefined).add(run);
  return run.id;
}
