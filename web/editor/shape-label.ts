// What is known of a value, in a few words.

import type { Described } from '#shared/script/editor/assistant.ts';
import { typeLabel } from '#shared/types/field-type.ts';
import { type Shape, typeOfShape } from '#shared/types/shape.ts';
import { valueLabel } from '../ui/value-label.ts';

export function sampleLabel({ sample }: Shape): string | undefined {
  return sample && valueLabel(sample.preview, sample.path);
}

/** `number · 3` */
export function shapeLabel(shape: Shape): string {
  const sample = sampleLabel(shape);
  const type = typeLabel(typeOfShape(shape));
  return sample === undefined ? type : `${type} · ${sample}`;
}

export function describedLabel({ shape, type }: Described): string | undefined {
  return type ?? (shape && shapeLabel(shape));
}
