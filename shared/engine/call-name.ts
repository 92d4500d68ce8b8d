// Reads the names that `Scope.nameOf` gives to calls: `each[2]"flo">@Helper/get[]#0`. Those of an action go on from there.
import type { Item } from './watcher.ts';

export const FORMS_CALL = 'forms';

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

/** Whether the flow itself made the call, and not one of its actions, whose outcome stands for all that it did. */
export function isOwnCall(call: string): boolean {
  const last = [...call.matchAll(SITE)].find(([, , , end]) => end === '#');
  return last ? /^\d+$/.test(call.slice(last.index + last[0].length)) : call === FORMS_CALL;
}

/** The same for one call of a card in every item. */
export function withoutIndexes(call: string): string {
  return call.replace(SITE, (site) => site.replace(/\[[\d,]*\]/, '[]'));
}

/** Whether the card made the call, or one that is inside it or that it calls. */
export function isMadeUnder(call: string, key: string): boolean {
  return [...call.matchAll(SITE)].some(([, each = '']) => isUnder(each, key));
}

/** The name that a call has once a card, with all inside it, has another key. */
export function rekeyCall(call: string, oldKey: string, newKey: string): string {
  return call.replace(SITE, (site, key: string) => (isUnder(key, oldKey) ? newKey + site.slice(oldKey.length) : site));
}

export function isUnder(key: string, outerKey: string): boolean {
  return key === outerKey || key.startsWith(`${outerKey}/`);
}
