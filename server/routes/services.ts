import type { Dispatcher } from '../runs/dispatcher.ts';
import type { Settings } from '../settings.ts';
import type { Store } from '../store/store.ts';

/** What routes work with. */
export interface Services {
  readonly store: Store;
  readonly dispatcher: Dispatcher;
  readonly settings: Settings;
  readonly warn: (line: string) => void;
}

export type Named = { Params: { name: string } };
