import type { Shape } from '../../types/shape.ts';
import type { Path } from '../../values/path.ts';

/** The paths to an object's fields, and to the fields of those: the shortest first. */
export function pathsInto(subject: Shape, most: number): readonly (readonly [Path, Shape])[] {
  const found: [Path, Shape][] = [[[], subject]];
  for (const [path, { fields }] of found) {
    for (const [name, field] of fields) {
      if (found.length > most) return found.slice(1);
      found.push([[...path, name], field]);
    }
  }
  return found.slice(1);
}
