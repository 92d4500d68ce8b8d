import type { TestInput } from '#shared/api/flows.ts';
import { type Sample, sampleOf } from '#shared/types/specimen.ts';
import { parseJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import type { Value } from '#shared/values/value.ts';

/** The test input as it was typed. Nothing at all is `null`. */
export function readTypedInput(text: string): Value | JsonError {
  try {
    return text.trim() === '' ? null : parseJson(text);
  } catch (error) {
    if (error instanceof JsonError) return error;
    throw error;
  }
}

export function sampleOfInput(input: TestInput): Sample | undefined {
  if (input.kind === 'file') return input.file.preview;
  const value = readTypedInput(input.text);
  return value === null || value instanceof JsonError ? undefined : sampleOf(value);
}
