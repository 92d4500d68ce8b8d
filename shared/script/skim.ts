import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { RecentCache } from '../runtime/recent-cache.ts';
import { UNKNOWN } from '../types/shape.ts';
import { parseTree } from './groovy/syntax/parse.ts';
import { referencesIn } from './groovy/syntax/walks.ts';
import type { CheckedScript, ScriptReference, ScriptText } from './script.ts';
import { Source } from './source.ts';

const CACHED_CHARACTERS = 2_000_000;
const ENTRY_OVERHEAD = 100;

const skimmed = new RecentCache<readonly ScriptReference[]>(CACHED_CHARACTERS);

/** Its `$.` walks, which only Groovy has. @throws RunError, with a position, for a syntax error. */
export function walksIn(
  { source, language = 'groovy' }: ScriptText,
  limits: Limits = DEFAULT_LIMITS,
): readonly ScriptReference[] {
  if (language !== 'groovy') return [];
  return skimmed.get(source) ?? skimmed.set(source, readWalks(source, limits), source.length + ENTRY_OVERHEAD);
}

/** For a checker that has to do without the languages for now. */
export function skimScript(text: ScriptText, limits?: Limits): CheckedScript {
  return { references: walksIn(text, limits), infer: () => UNKNOWN };
}

function readWalks(text: string, { nesting }: Limits): readonly ScriptReference[] {
  const source = new Source(text, nesting);
  return source.reading(() => parseTree(source).flatMap((statement) => referencesIn(statement, source)));
}
