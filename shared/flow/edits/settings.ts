// Edits of the flow's own settings. One that is emptied leaves the file.
import type { Flow } from '../flow.ts';
import { EditRefused } from './update.ts';

export function setDescription(flow: Flow, description: string): Flow {
  const { description: _old, ...rest } = flow;
  return description === '' ? rest : { ...flow, description };
}

export function setTimeLimit(flow: Flow, timeoutSeconds: number | undefined): Flow {
  const { timeoutSeconds: _old, ...rest } = flow;
  if (timeoutSeconds === undefined) return rest;
  if (!Number.isFinite(timeoutSeconds) || timeoutSeconds <= 0) {
    throw new EditRefused('The time limit must be a number of seconds above 0.');
  }
  return { ...flow, timeoutSeconds };
}
