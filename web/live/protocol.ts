// What the page and the worker that works out live values say to each other.
import type { TestInput } from '#shared/api/flows.ts';
import type { Steps } from '#shared/engine/watcher.ts';
import type { LoadedFlow } from '#shared/flow/dependencies.ts';
import type { Sample } from '#shared/types/specimen.ts';
import type { ForecastChanges } from './changes.ts';

export interface Order {
  /** Its cards lose their links on the way. */
  readonly loaded: LoadedFlow;
  /** Left out while it stays the same, since it may be large. */
  readonly testInput?: TestInput;
  /** The ids of the runs whose answers may be used, the oldest first. */
  readonly lenders: readonly string[];
  readonly steps: Steps;
}

export type Outcome =
  | { readonly kind: 'forecast'; readonly changes: ForecastChanges }
  | { readonly kind: 'unable'; readonly reason: string }
  /** A later order came before it was done. */
  | { readonly kind: 'overtaken' };

export interface WorkerCalls {
  forecast(order: Order): Promise<Outcome>;
  /** Uncut, for a pin. */
  outputsOf(order: Order, key: string): Promise<Sample | undefined>;
}
