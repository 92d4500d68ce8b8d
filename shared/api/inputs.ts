import { z } from 'zod';
import type { Sample } from '../types/specimen.ts';
import { document, texts } from './parts.ts';

export const uploadQuery = z.object({ fileName: z.string().max(255).default(''), encoding: z.string().optional() });

/** A JSON, JSON Lines or CSV file, read and stored, so that many runs can use it as their `inputId`. */
export const inputFile = z.lazy(() =>
  z.object({
    id: z.string(),
    fileName: z.string(),
    bytes: z.int(),
    preview: document<Sample>('`{value, sizes}`: the start of the value, and the true size of each part that was cut.'),
    notes: texts.describe('What the reader decided that the user should know: a title row left out, a code page.'),
  }),
);
export type InputFile = z.infer<typeof inputFile>;
