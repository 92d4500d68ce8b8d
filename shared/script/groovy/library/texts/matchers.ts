// The methods of a Matcher.

import { after, type Step } from '../../../../runtime/step.ts';
import { counted } from '../../../../values/text.ts';
import { mapItems } from '../../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { indexAmong } from '../../operations/ranges.ts';
import { Stream } from '../../streams/stream.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList } from '../../values/lists.ts';
import { isNumber, toInt } from '../../values/numbers.ts';
import { type Match, Matcher, valueOfMatch } from '../../values/regex.ts';
import { TextBuilder } from '../../values/texts.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';
import { expand, groupOf, replace, replaceMatches } from './patterns.ts';

function current(self: Matcher): Match {
  return (
    self.match ??
    fail(
      'IllegalStateException',
      'No match found',
      'The matcher stands at no match. Call find() or matches() first, and see that it gives true.',
    )
  );
}

function placeOf(self: Matcher, call: Call, side: 0 | 1): number {
  const match = current(self);
  const group = call.has(0) && !isNumber(call.value(0)) ? call.text(0) : call.int(0);
  groupOf(match, group);
  return match.places[2 * (typeof group === 'number' ? group : (match.names.get(group) ?? 0)) + side] ?? -1;
}

function appendTo(self: Matcher, call: Call, end: number, replacement: string): TextBuilder {
  const builder = call.instance(0, TextBuilder);
  builder.content += self.subject.slice(self.appended, end) + replacement;
  return builder;
}

function matchAt(self: Matcher, index: GroovyValue): GroovyValue {
  const matches = self.pattern.findAll(self.subject);
  const at = isNumber(index) && toInt(index) < -matches.length ? -1 : indexAmong(index, matches.length);
  self.match = matches[at];
  if (self.match) return valueOfMatch(self.match);
  const range = `${-matches.length}..${matches.length - 1}`;
  return fail(
    'IndexOutOfBoundsException',
    `index is out of range ${range} (index = ${textOf(index)})`,
    `There is no match at index ${textOf(index)}.`,
  );
}

/** A matcher for each match, which stands at it. */
function standingAt(matches: readonly Match[], { pattern, subject }: Matcher): Matcher[] {
  return matches.map((match) => Object.assign(new Matcher(pattern, subject), { match }));
}

/** The closure is handed a matcher that stands at each match, and gives a replacement in which `$1` counts. */
function replaceBy(self: Matcher, call: Call, most?: number): Step<GroovyValue> {
  const matches = self.pattern.findAll(self.subject, most);
  const standing = standingAt(matches, self);
  const replacements = mapItems(call.budget, new ArrayList(standing), (matcher) => call.closure(0).invoke([matcher]));
  return after(replacements, (all) =>
    replaceMatches(self.subject, matches, (match, index) => expand(textOf(all[index] ?? null), match)),
  );
}

const PLACE_ROWS = ['int number?', 'String name'].flatMap((group): Row<Matcher>[] => [
  [
    `start(${group}) -> Number`,
    'Where the current match, or a group of it, starts.',
    (self, call) => placeOf(self, call, 0),
  ],
  [
    `end(${group}) -> Number`,
    'Where the current match, or a group of it, ends.',
    (self, call) => placeOf(self, call, 1),
  ],
]);

const APPEND_ROWS = ['StringBuilder', 'StringBuffer'].flatMap((type): Row<Matcher>[] => [
  [
    `appendReplacement(${type} into, String replacement) -> Self`,
    'Adds the text up to the current match, and then its replacement.',
    (self, call) => {
      const match = current(self);
      appendTo(self, call, match.start, expand(call.text(1), match));
      self.appended = match.end;
      return self;
    },
  ],
  [
    `appendTail(${type} into) -> into`,
    'Adds the text after the last replacement.',
    (self, call) => appendTo(self, call, self.subject.length, ''),
  ],
]);

export const MATCHER_TABLES: readonly MethodTable[] = [
  statics('Matcher', [
    [
      'quoteReplacement(String text) -> String',
      'A replacement for just this text.',
      (_, call) => call.text(0).replace(/[\\$]/g, '\\$&'),
    ],
  ]),
  methods('Matcher', instance(Matcher), [
    ['find() -> Boolean', 'Moves to the next match, if there is one.', (self) => self.find()],
    [
      'matches() -> Boolean',
      'Whether all of the text matches.',
      (self) => {
        self.match = self.pattern.matchWhole(self.subject);
        return self.match !== undefined;
      },
    ],
    [
      'lookingAt() -> Boolean',
      'Whether the start of the text matches.',
      (self) => self.isTrue() && current(self).start === 0,
    ],
    [
      'group(int number?) -> String',
      'A group of the current match; 0 is all of it.',
      (self, call) => groupOf(current(self), call.int(0)),
    ],
    [
      'group(String name) -> String',
      'A named group of the current match.',
      (self, call) => groupOf(current(self), call.text(0)),
    ],
    ['groupCount() -> Number', 'The number of groups in its pattern.', (self) => self.pattern.groupCount],
    ...PLACE_ROWS,
    ...APPEND_ROWS,
    [
      'find(int from) -> Boolean',
      'Starts again, and moves to the first match from an index.',
      (self, call) => {
        if (call.int(0) < 0 || call.int(0) > self.subject.length)
          fail(
            'IndexOutOfBoundsException',
            'Illegal start index',
            `find() cannot start at ${call.int(0)} in a text of ${counted(self.subject.length, 'character')}.`,
          );
        self.reset();
        return self.find(call.int(0));
      },
    ],
    [
      'results() -> Stream<Matcher>',
      'A stream of its matches, each with group(), start() and end().',
      (self) => Stream.over('Stream', standingAt(self.pattern.findAll(self.subject), self)),
    ],
    ['hasGroup() -> Boolean', 'Whether its pattern has a group.', (self) => self.pattern.groupCount > 0],
    ['pattern() -> Pattern', 'Its pattern.', (self) => self.pattern],
    [
      'replaceAll(Closure<Matcher> replacement) -> String',
      'The text with every match replaced.',
      (self, call) => replaceBy(self, call),
    ],
    [
      'replaceFirst(Closure<Matcher> replacement) -> String',
      'The text with the first match replaced.',
      (self, call) => replaceBy(self, call, 1),
    ],
    [
      'getAt(Collection indexes) -> List<String|List<String>>',
      'The matches at these indexes.',
      (self, call) => new ArrayList(call.items(0).map((index) => matchAt(self, index))),
    ],
    ['size|getCount() -> Number', 'The number of matches.', (self) => self.items().length],
    [
      'getAt(int index) -> String|List<String>',
      'A match; with groups, a list of it and them.',
      (self, call) => matchAt(self, call.value(0)),
    ],
    [
      'replaceAll(String replacement) -> String',
      'The text with every match replaced.',
      (self, call) => replace(self.subject, self.pattern.findAll(self.subject), call),
    ],
    [
      'replaceFirst(String replacement) -> String',
      'The text with the first match replaced.',
      (self, call) => replace(self.subject, self.pattern.findAll(self.subject, 1), call),
    ],
    [
      'reset(String text?) -> Self',
      'Starts again from the front, perhaps of another text.',
      (self, call) => {
        self.subject = call.text(0, self.subject);
        self.reset();
        return self;
      },
    ],
  ]),
];
