// From a sample to a header schema, and to a test input that fits it.
import { UnreadableFile } from '#shared/formats/decode.ts';
import { readDataFile } from '#shared/formats/read-file.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { schemaOfSample } from '#shared/types/schema-of-sample.ts';
import { describeShape, objectShape, type Shape } from '#shared/types/shape.ts';
import { shapeOfValue } from '#shared/types/shape-of-value.ts';
import { isList, type Value } from '#shared/values/value.ts';

export interface SchemaSample {
  readonly shape: Shape;
  /** Left out where only a preview of it is at hand. */
  readonly value?: Value;
}

export interface Fault {
  readonly fault: string;
}

/** A schema describes an object, so a list is either cut down to an item or put under this name. */
const LIST_FIELD = 'rows';

/** JSON, JSON Lines or CSV. */
export function readSample(text: string): SchemaSample | Fault {
  try {
    const { value } = readDataFile(new TextEncoder().encode(text), '');
    return { shape: shapeOfValue(value), value };
  } catch (error) {
    if (error instanceof UnreadableFile) return { fault: error.message };
    throw error;
  }
}

export function suggestSchema(
  sample: SchemaSample,
  keepsList: boolean,
): { readonly schema: HeaderSchema; readonly value?: Value } | Fault {
  const { shape, value } = sample.shape.kind === 'list' ? fromList(sample, keepsList) : sample;
  if (shape.fields.size > 0) return { schema: schemaOfSample(shape), value };
  return {
    fault: `The sample has no fields: it is ${describeShape(sample.shape)}. Give a JSON object, or CSV with a row of values.`,
  };
}

function fromList({ shape, value }: SchemaSample, keepsList: boolean): SchemaSample {
  if (keepsList) return { shape: objectShape([[LIST_FIELD, shape]]), value: value && { [LIST_FIELD]: value } };
  return { shape: shape.item ?? shape, value: isList(value) ? value[0] : undefined };
}
