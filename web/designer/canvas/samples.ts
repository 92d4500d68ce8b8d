// What the run on show says about a port or a wire.
import type { FieldType } from '#shared/types/field-type.ts';
import { typeOfSample } from '#shared/types/field-type.ts';
import { type Path, readPath } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import { useRun } from '../../runs/run-store.ts';
import type { RunView } from '../../runs/run-view.ts';
import { TYPE_COLOURS } from '../../ui/TypeBadge.tsx';
import type { Sampled } from './scene/scene.ts';

export function useSample(sampled: Sampled): Preview | undefined {
  return useRun(({ run }) => (run ? sampleIn(run, sampled) : undefined));
}

/** A declared type stands; one that is left open is taken from the sample. */
export function sampledType(declared: FieldType, sample: Preview | undefined, path: Path): FieldType {
  const value = declared.name === '*' && sample ? readPath(sample.value, path) : null;
  return value === null ? declared : typeOfSample(value);
}

export function colourOf({ name, list }: FieldType): string {
  return list && name === '*' ? 'var(--color-family-list)' : TYPE_COLOURS[name];
}

function sampleIn(run: RunView, sampled: Sampled): Preview | undefined {
  switch (sampled.of) {
    case 'input':
      // A run without input has null for it.
      return run.input?.value === null ? undefined : run.input;
    case 'result':
      return run.result;
    case 'inputs':
    case 'outputs':
      return run.cards.get(sampled.key)?.[sampled.of];
    case 'loop':
      return run.frames.get(sampled.key)?.values;
  }
}
