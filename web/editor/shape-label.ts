// What is known of a value, in a few words.
import type { Shape } from '#shared/script/completion/shape.ts';
import { typeLabel } from '#shared/types/field-type.ts';
import { valueLabel } from '../ui/value-label.ts';

export function sampleLabel({ sample }: Shape): string | undefined {
  return sample && valueLabel(sample.preview, sample.path);
}

/** `number · 3` */
export function shapeLabel(shape: Shape): string {
  const sample = sampleLabel(shape);
  return sample === undefined ? typeLabel(shape.type) : `${typeLabel(shape.type)} · ${sample}`;
}
