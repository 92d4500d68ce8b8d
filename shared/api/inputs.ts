import { z } from 'zod';
import type { Sample } from '../types/specimen.ts';

export const uploadQuery = z.object({ fileName: z.string().max(255).default(''), encoding: z.string().optional() });

/** A JSON, JSON Lines or CSV file, read and stored, so that many runs can use it as their `inputId`. */
export interface InputFile {
  readonly id: string;
  readonly fileName: string;
  readonly bytes: number;
  readonly preview: Sample;
  /** What the reader decided that the user should know: a title row left out, a code page. */
  readonly notes: readonly string[];
}
