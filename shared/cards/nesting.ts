import type { Budget } from '../runtime/budget.ts';
import { Halt } from '../runtime/errors.ts';

/** Called by a card that recurs over a value, before it enters a list or an object below `depth` others. */
export function allowDepth(depth: number, { limits }: Budget): void {
  if (depth >= limits.nesting) throw new Halt(`The data is nested deeper than the limit of ${limits.nesting} levels.`);
}
