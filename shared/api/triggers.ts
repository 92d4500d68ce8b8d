import { z } from 'zod';
import type { ValueObject } from '../values/value.ts';
import { flowFile, type TestInput } from './flows.ts';
import { time } from './parts.ts';

export const publication = z.lazy(() =>
  z.object({
    flow: flowFile.nullable().describe('Null while the flow is not published.'),
    publishedAt: time.nullable(),
    nextTickAt: time.nullable(),
    hasSecret: z.boolean(),
    publicUrl: z.string().nullable().describe('What the addresses of webhooks start with, if not this origin.'),
  }),
);
export type Publication = z.infer<typeof publication>;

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
