// Reads the names that `Scope.nameOf` gives to calls: `each[2]"flo">@Helper/get[]#0`. Those of an action go on from there.
import type { Item } from './watcher.ts';

const SITE = /([^[>#]*)\[([\d,]*)\](?:"(?:[^"\\]|\\.)*")?([>#])/gy;

/** The card of the flow that made the call. A listing of dynamic fields is the whole run's, and has an empty key. */
export function placeOfCall(call: string): { readonly key: string; readonly item: Item } {
  const item: number[] = [];
  for (const [, key = '', indexes = '', end] of call.matchAll(SITE)) {
    if (indexes !== '') item.push(...indexes.split(',').map(Number));
    if (end === '#') return { key, item };
  }
  return { key: '', item: [] };
}
