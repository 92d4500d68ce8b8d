// Regular expressions: the methods of texts that take one, and those of Pattern.

import { after, type Step } from '../../../../runtime/step.ts';
import { mapItems } from '../../operations/iteration.ts';
import { type Call, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { classType } from '../../values/declared-type.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { ArrayList, FixedArray } from '../../values/lists.ts';
import { type Match, Matcher, Pattern, valueOfMatch } from '../../values/regex.ts';
import { isText } from '../../values/texts.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';

/** The call's closure, for each match: with the groups one by one if it has room for them. */
function mapMatches(matches: readonly Match[], call: Call): Step<GroovyValue[]> {
  const closure = call.closure(call.args.length - 1);
  return mapItems(call.budget, new ArrayList(matches.map(valueOfMatch)), (match) => closure.invoke([match]));
}

export function replaceMatches(
  text: string,
  matches: readonly Match[],
  replacementOf: (match: Match, index: number) => string,
): string {
  let replaced = '';
  let copied = 0;
  for (const [index, match] of matches.entries()) {
    replaced += text.slice(copied, match.start) + replacementOf(match, index);
    copied = match.end;
  }
  return replaced + text.slice(copied);
}

export function replace(text: string, matches: readonly Match[], call: Call): Step<GroovyValue> {
  const replacement = call.args.at(-1);
  if (isText(replacement)) return replaceMatches(text, matches, (match) => expand(textOf(replacement), match));
  return after(mapMatches(matches, call), (all) =>
    replaceMatches(text, matches, (_, index) => textOf(all[index] ?? null)),
  );
}

/** Fills in `$1` and `${name}`. */
export function expand(replacement: string, match: Match): string {
  if (!replacement.includes('$') && !replacement.includes('\\')) return replacement;
  return replacement.replace(
    /\\(.?)|\$(?:(\d+)|\{(\w+)\})?/gs,
    (_, escaped?: string, digits?: string, name?: string) => {
      if (escaped) return escaped;
      if (name) return groupOf(match, name) ?? '';
      if (!digits)
        return fail(
          'IllegalArgumentException',
          'Illegal group reference: group index is missing',
          'Illegal group reference. Write \\$ for a dollar sign in a replacement.',
        );
      let length = digits.length;
      while (length > 1 && Number(digits.slice(0, length)) >= match.groups.length) length--;
      return (groupOf(match, Number(digits.slice(0, length))) ?? '') + digits.slice(length);
    },
  );
}

export function groupOf(match: Match, group: number | string): string | null {
  const text = match.groups[typeof group === 'number' ? group : (match.names.get(group) ?? -1)];
  if (text !== undefined) return text;
  return fail(
    typeof group === 'number' ? 'IndexOutOfBoundsException' : 'IllegalArgumentException',
    `No group ${group}`,
    `The pattern has no group ${JSON.stringify(group)}.`,
  );
}

export function split(text: string, pattern: Pattern, limit: number): FixedArray {
  // Java parts even the two halves of an emoji here.
  if (pattern.source === '' && limit === 0 && text !== '') return new FixedArray(text.split(''), classType('String'));
  const pieces: string[] = [];
  let from = 0;
  for (const { start, end } of pattern.findAll(text)) {
    if (pieces.length === limit - 1) break;
    if (end > 0) pieces.push(text.slice(from, start));
    from = end;
  }
  if (pieces.length === 0) return new FixedArray([text], classType('String'));
  pieces.push(text.slice(from));
  while (limit === 0 && pieces.at(-1) === '') pieces.pop();
  return new FixedArray(pieces, classType('String'));
}

function wholeMatches(matches: readonly Match[]): GroovyValue[] {
  return matches.map((match) => groupOf(match, 0));
}

const TEXT = methods('CharSequence', textOf, [
  ['bitwiseNegate() -> Pattern', 'The same as ~: the pattern that it spells.', (self) => Pattern.of(self)],
  ['matches(Pattern regex) -> Boolean', 'Whether all of it matches.', (self, call) => call.pattern(0).matches(self)],
  [
    'split(Pattern regex, int limit?) -> Array<String>',
    'The pieces between matches, without empty ones at the end.',
    (self, call) => split(self, call.pattern(0), call.int(1)),
  ],
  ...['String replacement', 'Closure<String|List<String>> replacement'].flatMap((replacement): Row<string>[] => [
    [
      `replaceAll(Pattern regex, ${replacement}) -> String`,
      'With every match replaced.',
      (self, call) => replace(self, call.pattern(0).findAll(self), call),
    ],
    [
      `replaceFirst(Pattern regex, ${replacement}) -> String`,
      'With the first match replaced.',
      (self, call) => replace(self, call.pattern(0).findAll(self, 1), call),
    ],
  ]),
  [
    'find(Pattern regex) -> String',
    'The first match, or null.',
    (self, call) => wholeMatches(call.pattern(0).findAll(self, 1))[0] ?? null,
  ],
  [
    'find(Pattern regex, Closure<String|List<String>> change) -> String',
    'What the closure gives for the first match, or null.',
    (self, call) =>
      after(mapMatches(call.pattern(0).findAll(self, 1), call), ([first]) =>
        first === undefined ? null : textOf(first),
      ),
  ],
  [
    'findAll(Pattern regex) -> List<String>',
    'Every match.',
    (self, call) => new ArrayList(wholeMatches(call.pattern(0).findAll(self))),
  ],
  [
    'findAll(Pattern regex, Closure<String|List<String>> change) -> List<R>',
    'What the closure gives for each match.',
    (self, call) => after(mapMatches(call.pattern(0).findAll(self), call), (all) => new ArrayList(all)),
  ],
  [
    'eachMatch(Pattern regex, Closure<String|List<String>> body) -> String',
    'Calls the closure with each match.',
    (self, call) => after(mapMatches(call.pattern(0).findAll(self), call), () => self),
  ],
  [
    'minus(Object part) -> String',
    'Without the first occurrence of a text or a pattern.',
    (self, call) => {
      const part = call.value(0);
      return part instanceof Pattern
        ? replaceMatches(self, part.findAll(self, 1), () => '')
        : self.replace(textOf(part), '');
    },
  ],
]);

const FLAGS = [
  { name: 'UNIX_LINES', bit: 1, letter: 'd' },
  { name: 'UNICODE_CHARACTER_CLASS', bit: 256, letter: 'U' },
  { name: 'CASE_INSENSITIVE', bit: 2, letter: 'i' },
  { name: 'COMMENTS', bit: 4, letter: 'x' },
  { name: 'MULTILINE', bit: 8, letter: 'm' },
  { name: 'DOTALL', bit: 32, letter: 's' },
  { name: 'UNICODE_CASE', bit: 64, letter: 'u' },
];

const LITERAL = 16;

function quoted(text: string): string {
  return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
}

function compile(source: string, bits: number): Pattern {
  if (bits & LITERAL) return compile(quoted(source), bits & ~LITERAL);
  const flags = FLAGS.filter(({ bit }) => bits & bit);
  if (flags.reduce((sum, { bit }) => sum + bit, 0) !== bits) unsupported(`The pattern flags ${bits}`);
  return Pattern.of(source, flags.map(({ letter }) => letter).join(''));
}

const PATTERN = [
  statics('Pattern', [
    ...FLAGS.map(({ name, bit, letter }): Row<null> => [`${name} -> Number`, `The same as (?${letter}).`, () => bit]),
    ['LITERAL -> Number', 'No character has a special meaning.', () => LITERAL],
    ['compile(String regex, int flags?) -> Pattern', 'A pattern.', (_, call) => compile(call.text(0), call.int(1))],
    [
      'matches(String regex, String text) -> Boolean',
      'Whether all of the text matches.',
      (_, call) => call.pattern(0).matches(call.text(1)),
    ],
    ['quote(String text) -> String', 'A regular expression for just this text.', (_, call) => quoted(call.text(0))],
  ]),
  methods('Pattern', Pattern.of, [
    ['matcher(String text) -> Matcher', 'A matcher over the text.', (self, call) => new Matcher(self, call.text(0))],
    [
      'split(String text, int limit?) -> Array<String>',
      'The pieces between matches.',
      (self, call) => split(call.text(0), self, call.int(1)),
    ],
    ['pattern() -> String', 'Its source.', textOf],
  ]),
];

export const PATTERN_TABLES: readonly MethodTable[] = [TEXT, ...PATTERN];
