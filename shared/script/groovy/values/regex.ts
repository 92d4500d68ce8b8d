// Patterns and matchers. A native match cannot be interrupted, so a pattern that may blow up runs on RE2, in linear time.
import { RE2JS } from 're2js';
import type { ClassName } from './classes.ts';
import { fail } from './exceptions.ts';
import { ArrayList } from './lists.ts';
import { translatePattern } from './regex-syntax.ts';
import { GroovyObject, type GroovyValue, textOf } from './value.ts';

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match, then each group. */
  readonly groups: readonly (string | null)[];
  named(name: string): string | null | undefined;
}

interface Engine {
  find(text: string, from: number): Match | undefined;
  matchWhole(text: string): Match | undefined;
}

const CACHE_SIZE = 500;
const cache = new Map<string, Pattern>();

export class Pattern extends GroovyObject {
  private constructor(
    readonly source: string,
    readonly engine: Engine,
  ) {
    super();
  }

  /** @param flags Letters, as in `(?im)`. */
  static of(value: GroovyValue, flags = ''): Pattern {
    if (value instanceof Pattern) return value;
    const source = textOf(value);
    const key = `${flags}/${source}`;
    if (cache.size >= CACHE_SIZE) cache.clear();
    const pattern = cache.get(key) ?? new Pattern(source, engineFor(source, flags));
    cache.set(key, pattern);
    return pattern;
  }

  get type(): ClassName {
    return 'Pattern';
  }

  get groupCount(): number {
    // With an empty choice added it matches anything, and a match lists every group.
    return (Pattern.of(`${this.source}|`).engine.find('', 0)?.groups.length ?? 1) - 1;
  }

  override text(): string {
    return this.source;
  }

  matches(text: string): boolean {
    return this.engine.matchWhole(text) !== undefined;
  }

  findAfter(text: string, previous: Match | undefined): Match | undefined {
    if (!previous) return this.engine.find(text, 0);
    const { start, end } = previous;
    const from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
    return from > text.length ? undefined : this.engine.find(text, from);
  }

  findAll(text: string, most = Number.POSITIVE_INFINITY): Match[] {
    const matches: Match[] = [];
    while (matches.length < most) {
      const match = this.findAfter(text, matches.at(-1));
      if (!match) break;
      matches.push(match);
    }
    return matches;
  }
}

export class Matcher extends GroovyObject {
  match: Match | undefined;
  private isExhausted = false;

  constructor(
    readonly pattern: Pattern,
    readonly subject: string,
  ) {
    super();
  }

  get type(): ClassName {
    return 'Matcher';
  }

  override isTrue(): boolean {
    this.reset();
    return this.find();
  }

  reset(): void {
    this.match = undefined;
    this.isExhausted = false;
  }

  find(): boolean {
    this.match = this.isExhausted ? undefined : this.pattern.findAfter(this.subject, this.match);
    this.isExhausted = !this.match;
    return !this.isExhausted;
  }

  items(): GroovyValue[] {
    return this.pattern.findAll(this.subject).map(valueOfMatch);
  }
}

/** The matched text, or with groups a list of it and them. */
export function valueOfMatch({ groups }: Match): GroovyValue {
  return groups.length > 1 ? new ArrayList([...groups]) : (groups[0] ?? null);
}

function engineFor(pattern: string, givenFlags: string): Engine {
  const { source, flags, mayBlowUp } = translatePattern(pattern, givenFlags);
  const native = nativeEngine(pattern, source, flags);
  return (mayBlowUp && linearEngine(pattern, flags)) || native;
}

function nativeEngine(pattern: string, source: string, flags: string): Engine {
  const run = (expression: RegExp, text: string, from: number): Match | undefined => {
    expression.lastIndex = from;
    const found = expression.exec(text);
    if (!found) return undefined;
    const named = (name: string): string | null | undefined =>
      found.groups && name in found.groups ? (found.groups[name] ?? null) : undefined;
    return {
      start: found.index,
      end: expression.lastIndex,
      groups: Array.from(found, (group) => group ?? null),
      named,
    };
  };
  try {
    const anywhere = new RegExp(source, `${flags}ug`);
    const whole = new RegExp(`(?:${source})(?![^])`, `${flags}uy`);
    return { find: (text, from) => run(anywhere, text, from), matchWhole: (text) => run(whole, text, 0) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return fail(
      'PatternSyntaxException',
      `The regular expression /${pattern}/ is malformed:${error.message.split(':').at(-1)}.`,
    );
  }
}

/** Undefined for a pattern that RE2 cannot take: one with look-around or back references. */
function linearEngine(pattern: string, flags: string): Engine | undefined {
  let compiled: RE2JS;
  try {
    const source = pattern.replace(/\\u([\da-fA-F]{4})|\\[\s\S]/g, (all, code) => (code ? `\\x{${code}}` : all));
    compiled = RE2JS.compile(flags ? `(?${flags})${source}` : source);
  } catch {
    return undefined;
  }
  const run = (text: string, from?: number): Match | undefined => {
    const matcher = compiled.matcher(text);
    if (!(from === undefined ? matcher.matches() : matcher.find(from))) return undefined;
    const groups = Array.from({ length: matcher.groupCount() + 1 }, (_, index) => matcher.group(index));
    const named = (name: string): string | null | undefined =>
      Object.hasOwn(compiled.namedGroups(), name) ? matcher.group(name) : undefined;
    return { start: matcher.start(), end: matcher.end(), groups, named };
  };
  return { find: run, matchWhole: (text) => run(text) };
}
