import type { Instance } from '../instance.ts';

/** What routes work with. */
export type Services = Instance;

export type Named = { Params: { name: string } };
