import { z } from 'zod';

export const fileQuery = z.object({
  name: z.string().max(255).default('file'),
  contentType: z.string().max(255).default(''),
});
