// Keeps what the server does not have yet in the browser's storage.
import { stringifyJson } from '#shared/values/json.ts';
import type { UnsavedEdits } from '../../flows/leftovers.ts';
import { ownKey, stash, stashAtOnce, unstash } from '../../flows/stash.ts';

/** The copy follows typing this often, and so is no part of the cost of a keystroke. */
const EVERY_MS = 150;

export class SafetyCopy {
  private readonly key: string;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isNeeded = false;

  constructor(
    name: string,
    private readonly unsaved: () => UnsavedEdits,
    private readonly onWritten: (isKept: boolean) => void,
  ) {
    this.key = ownKey(name);
  }

  update(): void {
    this.isNeeded = true;
    window.addEventListener('pagehide', this.writeLastWords);
    this.timer ??= setTimeout(async () => {
      this.timer = undefined;
      this.onWritten(await stash(this.key, stringifyJson(this.unsaved())));
    }, EVERY_MS);
  }

  drop(): void {
    if (!this.isNeeded) return;
    this.isNeeded = false;
    window.removeEventListener('pagehide', this.writeLastWords);
    clearTimeout(this.timer);
    this.timer = undefined;
    void unstash(this.key);
  }

  private readonly writeLastWords = (): void => stashAtOnce(this.key, stringifyJson(this.unsaved()));
}
