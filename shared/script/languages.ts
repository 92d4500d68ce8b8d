// The script languages. A source is parsed once, for the checker, the canvas and the engine alike.
import type { Limits } from '../runtime/limits.ts';
import { RecentCache } from '../runtime/recent-cache.ts';
import { parseGroovy } from './groovy/groovy.ts';
import { parseJitterbit } from './jitterbit/jitterbit.ts';
import type { Script, ScriptText } from './script.ts';

const CACHED_CHARACTERS = 2_000_000;
const ENTRY_OVERHEAD = 100;

const PARSERS = {
  groovy: { parse: parseGroovy, parsed: new RecentCache<Script>(CACHED_CHARACTERS) },
  jitterbit: { parse: parseJitterbit, parsed: new RecentCache<Script>(CACHED_CHARACTERS) },
};

/** @throws RunError, with a position, for a syntax error. */
export function parseScript({ source, language = 'groovy' }: ScriptText, limits?: Limits): Script {
  const { parse, parsed } = PARSERS[language];
  return parsed.get(source) ?? parsed.set(source, parse(source, limits), source.length + ENTRY_OVERHEAD);
}
