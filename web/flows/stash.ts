// Holds texts in this browser, so that they outlive their tab. IndexedDB has room and survives a crash, but cannot be
// waited for while a tab closes, so the last words go to localStorage.
import { createStore, del, entries, set, type UseStore } from 'idb-keyval';

const PREFIX = 'flowdeck.unsaved.';
/** This tab holds a lock of this name for as long as it lives. */
const TAB = `${PREFIX}${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;

let opened: UseStore | undefined;
let isLocked = false;

function database(): UseStore {
  opened ??= createStore('flowdeck', 'unsaved');
  return opened;
}

/** A page that is not served securely has no locks, and so takes every other tab for closed. */
function locks(): LockManager | undefined {
  return navigator.locks;
}

export function ownKey(name: string): string {
  return `${TAB} ${name}`;
}

/** Answers whether the browser took it. */
export async function stash(key: string, text: string): Promise<boolean> {
  try {
    if (!isLocked) void locks()?.request(TAB, () => new Promise(() => {}));
    isLocked = true;
    await set(key, text, database());
    return true;
  } catch {
    return false;
  }
}

export function stashAtOnce(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
  } catch {
    // It is full or forbidden. IndexedDB has all but the last moment.
  }
}

export async function unstash(key: string): Promise<void> {
  try {
    localStorage.removeItem(key);
    await del(key, database());
  } catch {
    // Without storage, there is nothing to remove.
  }
}

/** What tabs that are gone have left, by key. */
export async function abandoned(): Promise<ReadonlyMap<string, string>> {
  try {
    const stored = await entries<string, string>(database());
    const { held = [] } = (await locks()?.query()) ?? {};
    const ofClosedTabs = stored.filter(([key]) => !held.some(({ name }) => key.startsWith(`${name} `)));
    const lastWords = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return new Map([...ofClosedTabs, ...lastWords].filter(([key]) => !key.startsWith(`${TAB} `)));
  } catch {
    return new Map();
  }
}
