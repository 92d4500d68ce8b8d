// Edits of a flow's saved tests, which go by their names.
import { isUnder, rekeyCall } from '../../engine/call-name.ts';
import type { Ending, SavedTest } from '../../testing/saved-test.ts';
import type { Flow } from '../flow.ts';
import { EditRefused } from './update.ts';

export function addTest(flow: Flow, test: SavedTest): Flow {
  refuseIfTaken(flow, test.name);
  return { ...flow, tests: [...(flow.tests ?? []), test] };
}

export function removeTest(flow: Flow, name: string): Flow {
  const kept = (flow.tests ?? []).filter((test) => test.name !== name);
  return kept.length > 0 ? { ...flow, tests: kept } : withoutTests(flow);
}

export function withoutTests({ tests: _tests, ...flow }: Flow): Flow {
  return flow;
}

export function renameTest(flow: Flow, name: string, newName: string): Flow {
  if (newName !== name) refuseIfTaken(flow, newName);
  return updateTest(flow, name, (test) => ({ ...test, name: newName }));
}

export function expectEnding(flow: Flow, name: string, ending: Ending): Flow {
  return updateTest(flow, name, ({ result: _result, error: _error, ...test }) => ({ ...test, ...ending }));
}

/** Has the tests follow a card or a helper, with all inside it, to a new key. */
export function rekeyTests(flow: Flow, oldKey: string, newKey: string): Flow {
  if (!flow.tests) return flow;
  const rekey = (key: string): string => (isUnder(key, oldKey) ? newKey + key.slice(oldKey.length) : key);
  const tests = flow.tests.map(({ answers, pins, ...test }) => ({
    ...test,
    ...(answers && { answers: answers.map((answer) => ({ ...answer, call: rekeyCall(answer.call, oldKey, newKey) })) }),
    ...(pins && { pins: Object.fromEntries(Object.entries(pins).map(([key, pin]) => [rekey(key), pin])) }),
  }));
  return { ...flow, tests };
}

function updateTest(flow: Flow, name: string, change: (test: SavedTest) => SavedTest): Flow {
  return { ...flow, tests: (flow.tests ?? []).map((test) => (test.name === name ? change(test) : test)) };
}

function refuseIfTaken({ tests = [] }: Flow, name: string): void {
  if (name.trim() === '') throw new EditRefused('A name cannot be empty.');
  if (tests.some((test) => test.name === name)) throw new EditRefused(`There already is a test named "${name}".`);
}
