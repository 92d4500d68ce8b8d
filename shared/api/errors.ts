import { z } from 'zod';
import type { Problem } from '../check/problem.ts';
import { document, list } from './parts.ts';

export const problems = z.lazy(() =>
  list(document<Problem>('`{severity, card, key, field, message}`, perhaps with `line`, `column` and a `fix`.')),
);

/** The body of every reply with a 4xx or 5xx status. */
export const errorReply = z.lazy(() =>
  z.object({
    error: z.object({ message: z.string(), field: z.string().optional().describe('Of a record or a connector.') }),
    problems: problems.optional().describe('For a flow that was refused for its errors.'),
  }),
);
export type ErrorReply = z.infer<typeof errorReply>;
