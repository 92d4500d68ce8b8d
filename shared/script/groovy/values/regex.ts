// Patterns and matchers.
import { RecentCache } from '../../../runtime/recent-cache.ts';
import { parseRegex } from '../regex/parse.ts';
import { compileRegex, type Program } from '../regex/program.ts';
import { Search, widthAt } from '../regex/search.ts';
import type { RegexTree } from '../regex/tree.ts';
import type { ClassName } from './classes.ts';
import { ArrayList } from './lists.ts';
import { GroovyObject, type GroovyValue, textOf } from './value.ts';

export class Match {
  /**
   * @param places The start and the end of the whole match, then of each group; -1 for a group that took no part.
   * @param names The number of each named group.
   */
  constructor(
    private readonly subject: string,
    readonly places: readonly number[],
    readonly names: ReadonlyMap<string, number>,
  ) {}

  get start(): number {
    return this.places[0] ?? 0;
  }

  get end(): number {
    return this.places[1] ?? 0;
  }

  /** The whole match, then each group. */
  get groups(): (string | null)[] {
    const { subject, places } = this;
    const groups: (string | null)[] = [];
    for (let at = 0; at < places.length; at += 2)
      groups.push(places[at] === -1 ? null : subject.slice(places[at], places[at + 1]));
    return groups;
  }
}

const cache = new RecentCache<Pattern>(500);

export class Pattern extends GroovyObject {
  private readonly tree: RegexTree;
  private readonly program: Program;

  private constructor(
    readonly source: string,
    flags: string,
  ) {
    super();
    this.tree = parseRegex(source, flags);
    this.program = compileRegex(this.tree);
  }

  /** @param flags Letters, as in `(?im)`. */
  static of(value: GroovyValue, flags = ''): Pattern {
    if (value instanceof Pattern) return value;
    const source = textOf(value);
    const key = `${flags}/${source}`;
    return cache.get(key) ?? cache.set(key, new Pattern(source, flags));
  }

  get type(): ClassName {
    return 'Pattern';
  }

  get groupCount(): number {
    return this.tree.groupCount;
  }

  override text(): string {
    return this.source;
  }

  matches(text: string): boolean {
    return new Search(this.program, text).matchesWhole();
  }

  matchWhole(text: string): Match | undefined {
    const search = new Search(this.program, text);
    return search.matchesWhole() ? this.matchOf(search, text) : undefined;
  }

  findAll(text: string, most = Number.POSITIVE_INFINITY, from = 0): Match[] {
    const search = new Search(this.program, text);
    const matches: Match[] = [];
    for (let at = from; matches.length < most && search.find(at); ) {
      const match = this.matchOf(search, text);
      matches.push(match);
      at = placeAfter(match, text);
    }
    return matches;
  }

  private matchOf({ slots }: Search, text: string): Match {
    const { groupCount, names } = this.tree;
    return new Match(text, slots.slice(0, 2 * (groupCount + 1)), names);
  }
}

/** Where the search for the next match starts. */
function placeAfter({ start, end }: Match, text: string): number {
  return end > start ? end : end + widthAt(text, end);
}

export class Matcher extends GroovyObject {
  match: Match | undefined;
  /** How much of the text `appendReplacement` has copied. */
  appended = 0;
  private isExhausted = false;

  constructor(
    readonly pattern: Pattern,
    public subject: string,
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
    this.appended = 0;
    this.isExhausted = false;
  }

  find(from = this.match ? placeAfter(this.match, this.subject) : 0): boolean {
    [this.match] = this.isExhausted ? [] : this.pattern.findAll(this.subject, 1, from);
    this.isExhausted = !this.match;
    return !this.isExhausted;
  }

  items(): GroovyValue[] {
    return this.pattern.findAll(this.subject).map(valueOfMatch);
  }
}

/** The matched text, or with groups a list of it and them. */
export function valueOfMatch({ groups }: Match): GroovyValue {
  return groups.length > 1 ? new ArrayList(groups) : (groups[0] ?? null);
}
