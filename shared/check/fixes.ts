// Fixes that give an input a new value, and leave the rest of it as it was written.
import type { Respelling } from '../cards/definition.ts';
import { withContent } from '../flow/input.ts';
import type { PlacedCard } from '../flow/outline.ts';
import { inputOf, rewriteTemplates } from '../flow/references.ts';
import { type Mend, spliced } from '../script/script.ts';
import { sameContent } from '../values/compare.ts';
import type { Path } from '../values/path.ts';
import { getKey, isObject, type Value, withKeyRenamed } from '../values/value.ts';
import type { Fix } from './problem.ts';

export function useInstead(name: string): string {
  return `Use "${name}"`;
}

/** @param value For a script, its source. */
export function withValue({ card }: PlacedCard, field: string, value: Value, title: string): Fix {
  return { kind: 'set input', title, value: withContent(getKey(card.inputs, field), value) };
}

export function withReference(placed: PlacedCard, field: string, from: Path, to: Path, title: string): Fix | undefined {
  const input = inputOf(placed, field);
  if (input.form === 'script') return undefined;
  const value = rewriteTemplates(input.value, (path) => (sameContent(path, from) ? to : undefined));
  return withValue(placed, field, value, title);
}

export function withRespelling(placed: PlacedCard, field: string, { written, meant }: Respelling): Fix | undefined {
  const input = inputOf(placed, field);
  if (input.form === 'script') return undefined;
  const { value } = input;
  if (value === written) return withValue(placed, field, meant, useInstead(meant));
  if (!isObject(value) || !Object.hasOwn(value, written) || Object.hasOwn(value, meant)) return undefined;
  return withValue(placed, field, withKeyRenamed(value, written, meant), useInstead(meant));
}

export function withMendedScript(placed: PlacedCard, field: string, mend: Mend): Fix | undefined {
  const input = inputOf(placed, field);
  if (input.form !== 'script') return undefined;
  return withValue(placed, field, spliced(input.source, [mend]), mend.title);
}
