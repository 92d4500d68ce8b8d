// Where a table shows a match.
import { indexOfStep, type Path } from '#shared/values/path.ts';
import type { Match } from '#shared/values/search.ts';

export interface Found {
  readonly row: number;
  /** Left out where the whole row is meant. */
  readonly column?: string;
}

/** A field of a list's item is a cell in the table of that list. Anything else is a row of what holds it. */
export function placeOfMatch({ path, positions }: Match): { readonly path: Path; readonly found: Found } {
  const isIndex = (depth: number): boolean => indexOfStep(path.at(depth) ?? '') === positions.at(depth);
  if (isIndex(-2) && !isIndex(-1)) {
    return { path: path.slice(0, -2), found: { row: positions.at(-2) ?? 0, column: path.at(-1) } };
  }
  return { path: path.slice(0, -1), found: { row: positions.at(-1) ?? 0 } };
}
