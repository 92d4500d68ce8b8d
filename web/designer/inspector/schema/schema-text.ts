// A header schema as JSON text.
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { assertFits, FormatError } from '#shared/flow/format-error.ts';
import { readPrintedJson } from '#shared/flow/pasted.ts';
import { headerSchemaSchema } from '#shared/flow/read-flow.ts';
import type { Position } from '#shared/runtime/errors.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { JsonError } from '#shared/values/json-error.ts';
import type { Value } from '#shared/values/value.ts';
import type { Mark } from '../../../editor/surface.ts';

/** No text at all is no schema. Keys that a schema does not need are kept. */
export function readSchemaText(text: string): { readonly schema: HeaderSchema | undefined } | { readonly fault: Mark } {
  if (text.trim() === '') return { schema: undefined };
  let value: Value = null;
  try {
    value = readPrintedJson(text);
    assertFits(headerSchemaSchema, value, '');
    return { schema: value };
  } catch (error) {
    if (error instanceof FormatError) return { fault: { message: error.message, ...placeOfFault(text, value) } };
    if (!(error instanceof JsonError)) throw error;
    return { fault: { message: `${error.message}.`, line: error.line ?? 1, column: error.column ?? 1 } };
  }
}

/** A key that is missing is shown at the object that lacks it. */
function placeOfFault(text: string, value: Value): Position {
  const [issue] = headerSchemaSchema.safeParse(value).error?.issues ?? [];
  const path = (issue?.path ?? []).filter((step) => typeof step !== 'symbol');
  const tree = parseTree(text);
  const node = tree && (findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1)));
  const lines = text.slice(0, node?.offset ?? 0).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
