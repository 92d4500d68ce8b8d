// Edits that a closed tab had not saved.
import type { FlowRecord, TestInput } from '#shared/api/flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { sameContent } from '#shared/values/compare.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { findFlow } from '../api/flows.ts';
import { parseReply } from '../api/request.ts';
import { abandoned, unstash } from './stash.ts';

/** Only the parts that are not saved. */
export interface UnsavedEdits extends Pick<FlowRecord, 'revision' | 'createdAt'> {
  readonly name: string;
  readonly at: number;
  readonly flow?: Flow;
  readonly testInput?: TestInput;
}

export interface Leftover extends UnsavedEdits {
  readonly key: string;
}

export const LEFTOVERS_QUERY = ['leftovers'];

/** Of one flow or of all, the newest first. Those that did reach the server are dropped on the way. */
export async function findLeftovers(name?: string): Promise<readonly Leftover[]> {
  const found: Leftover[] = [];
  for (const [key, text] of await abandoned()) {
    const edits = readEdits(text);
    if (!edits || (name !== undefined && edits.name !== name)) continue;
    const saved = await findFlow(edits.name);
    if (saved && isSavedIn(saved, edits)) await unstash(key);
    else found.push({ ...edits, key });
  }
  return found.sort((a, b) => b.at - a.at);
}

function readEdits(text: string): UnsavedEdits | undefined {
  try {
    return parseReply(text);
  } catch {
    return undefined;
  }
}

function isSavedIn(saved: FlowRecord, { flow = saved.flow, testInput = saved.testInput }: UnsavedEdits): boolean {
  return sameContent(flow, saved.flow) && isSameInput(testInput, saved.testInput);
}

export function isSameInput(one: TestInput, other: TestInput): boolean {
  return stringifyJson(one) === stringifyJson(other);
}
