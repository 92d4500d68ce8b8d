import { z } from 'zod';
import type { Flow } from '../flow/flow.ts';
import type { ValueObject } from '../values/value.ts';
import type { TestInput } from './flows.ts';

export interface Publication {
  /** `null` while the flow is not published. */
  readonly flow: Flow | null;
  readonly publishedAt: number | null;
  readonly nextTickAt: number | null;
  readonly hasSecret: boolean;
  /** What the addresses of webhooks start with, if that is not the designer's own origin. */
  readonly publicUrl: string | null;
}

export const publishRequest = z.object({
  /** Of the draft that the user has seen. Without it, whatever the draft is. */
  revision: z.int().optional(),
});

export const secretRequest = z.object({ secret: z.string().min(8, 'must have at least 8 characters').max(1000) });

export interface Heard {
  /** The call's body. */
  readonly input: TestInput;
  /** For the trigger's `sample`. Whatever is a secret by its name is masked. */
  readonly trigger: ValueObject;
}

/** A test call goes to `HOOKS_PATH + TEST_PREFIX + path`. The first that is accepted is kept, and runs nothing. */
export interface Listening {
  readonly path: string;
  readonly until: number;
  readonly heard: Heard | null;
  /** Why the last call was not accepted. */
  readonly refusal: string | null;
}
