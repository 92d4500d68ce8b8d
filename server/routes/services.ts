import type { Gate } from '../auth/gate.ts';
import type { Instance } from '../instance.ts';

/** What routes work with. */
export type Services = Instance & { readonly gate: Gate };
