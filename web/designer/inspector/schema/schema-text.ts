// A header schema as JSON text.

import { assertFits, FormatError } from '#shared/flow/format-error.ts';
import { readPrintedJson } from '#shared/flow/pasted.ts';
import { headerSchemaSchema } from '#shared/flow/read-flow.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { markOfFormatError, markOfJsonError } from '../../../editor/json-marks.ts';
import type { Mark } from '../../../editor/surface.ts';

/** No text at all is no schema. Keys that a schema does not need are kept. */
export function readSchemaText(text: string): { readonly schema: HeaderSchema | undefined } | { readonly fault: Mark } {
  if (text.trim() === '') return { schema: undefined };
  try {
    const value = readPrintedJson(text);
    assertFits(headerSchemaSchema, value, '');
    return { schema: value };
  } catch (error) {
    if (error instanceof FormatError) return { fault: markOfFormatError(error, text) };
    if (error instanceof JsonError) return { fault: markOfJsonError(error) };
    throw error;
  }
}
