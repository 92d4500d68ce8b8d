import { z } from 'zod';
import type { Problem } from '../check/problem.ts';

/** The body of every reply with a 4xx or 5xx status. */
export const errorReply = z.object({
  error: z.object({ message: z.string(), field: z.string().optional().describe('Of a record.') }),
  problems: z.array(z.custom<Problem>()).readonly().optional().describe('For a flow that was refused for its errors.'),
});
export type ErrorReply = z.infer<typeof errorReply>;
