// The script languages. A source is parsed once, for the checker, the canvas and the engine alike.
import type { Limits } from '../runtime/limits.ts';
import { RecentCache } from '../runtime/recent-cache.ts';
import { parseGroovy } from './groovy/groovy.ts';
import type { Script } from './script.ts';

export const LANGUAGES = ['groovy'] as const;

const CACHED_CHARACTERS = 2_000_000;
const ENTRY_OVERHEAD = 100;
const parsed = new RecentCache<Script>(CACHED_CHARACTERS);

/** @throws RunError, with a position, for a syntax error. */
export function parseScript(source: string, limits?: Limits): Script {
  return parsed.get(source) ?? parsed.set(source, parseGroovy(source, limits), source.length + ENTRY_OVERHEAD);
}
