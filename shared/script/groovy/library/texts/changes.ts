// The methods that make a changed copy of a text.

import { after, type Step } from '../../../../runtime/step.ts';
import { type Call, type MethodTable, methods } from '../../operations/method.ts';
import { plus } from '../../operations/operators.ts';
import { fail } from '../../values/exceptions.ts';
import { allowText } from '../../values/texts.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';
import { outcomes } from '../looping.ts';
import { translateEscapes } from './escapes.ts';
import { format } from './format.ts';
import { charactersOf, reverse, strip, trim, WHITESPACE } from './strings.ts';

function repeat(text: string, call: Call): string {
  const times = call.int(0);
  if (times < 0)
    fail(
      'IllegalArgumentException',
      `multiply() should be called with a number of 0 or greater not: ${times}`,
      `A text cannot be repeated ${times} times.`,
    );
  allowText(call.budget, text.length * times);
  return text.repeat(times);
}

function center(text: string, width: number, padding: string): string {
  const spare = Math.max(width - text.length, 0);
  return ''.padEnd(Math.floor(spare / 2), padding) + text + ''.padEnd(Math.ceil(spare / 2), padding);
}

function translate(text: string, from: string, to: string): string {
  const expand = (set: string): string =>
    set.replace(/(.)-(.)/gs, (_, first: string, last: string) => {
      const distance = last.charCodeAt(0) - first.charCodeAt(0);
      return Array.from({ length: Math.abs(distance) + 1 }, (_, step) =>
        String.fromCharCode(first.charCodeAt(0) + step * Math.sign(distance)),
      ).join('');
    });
  const [sources, targets] = [expand(from), expand(to)];
  return text.replace(/./gs, (character) =>
    sources.includes(character)
      ? targets.charAt(Math.min(sources.lastIndexOf(character), targets.length - 1))
      : character,
  );
}

function shiftLast(text: string, by: number): string {
  return text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + by);
}

function widthOf(call: Call): number {
  allowText(call.budget, call.int(0));
  return call.int(0);
}

/** In one pass, so that no replacement is replaced again. Of two that start at one place, the earlier key wins. */
function replaceEach(text: string, call: Call): string {
  const pairs = call
    .map(0)
    .entries()
    .map(({ name, value }) => ({ old: textOf(name), fresh: textOf(value) }));
  let replaced = '';
  for (let at = 0; at < text.length; ) {
    const pair = pairs.find(({ old }) => old !== '' && text.startsWith(old, at));
    replaced += pair?.fresh ?? text.charAt(at);
    at += pair?.old.length ?? 1;
  }
  return replaced;
}

function collectReplacements(text: string, call: Call): Step<GroovyValue> {
  return after(outcomes(charactersOf(text), call), (all) =>
    all.map((fresh, at) => textOf(fresh ?? text.charAt(at))).join(''),
  );
}

export const TEXT_CHANGES: MethodTable = methods('CharSequence', textOf, [
  ['toUpperCase(Locale locale?) -> String', 'In capitals.', (self) => self.toUpperCase()],
  ['toLowerCase(Locale locale?) -> String', 'In small letters.', (self) => self.toLowerCase()],
  [
    'capitalize() -> String',
    'With a capital first letter.',
    (self) => self.replace(/^[^ß]/, (first) => first.toUpperCase()),
  ],
  ['uncapitalize() -> String', 'With a small first letter.', (self) => self.charAt(0).toLowerCase() + self.slice(1)],
  ['trim() -> String', 'Without spaces and control characters at its ends.', trim],
  ['strip() -> String', 'Without white space at its ends.', (self) => strip(self, WHITESPACE, true, true)],
  ['stripLeading() -> String', 'Without white space at its start.', (self) => strip(self, WHITESPACE, true, false)],
  ['stripTrailing() -> String', 'Without white space at its end.', (self) => strip(self, WHITESPACE, false, true)],
  [
    'padLeft(Number width, String padding?) -> String',
    'Filled to a width, on the left.',
    (self, call) => self.padStart(widthOf(call), call.text(1, ' ')),
  ],
  [
    'padRight(Number width, String padding?) -> String',
    'Filled to a width, on the right.',
    (self, call) => self.padEnd(widthOf(call), call.text(1, ' ')),
  ],
  [
    'center(Number width, String padding?) -> String',
    'Filled to a width, on both sides.',
    (self, call) => center(self, widthOf(call), call.text(1, ' ')),
  ],
  [
    'replace(String old, String replacement) -> String',
    'With every occurrence of a text replaced.',
    (self, call) => self.replaceAll(call.text(0), () => call.text(1)),
  ],
  [
    'tr(String from, String to) -> String',
    'With each character of one set replaced by that of another.',
    (self, call) => translate(self, call.text(0), call.text(1)),
  ],
  ['reverse() -> String', 'Last character first.', reverse],
  ['concat(String more) -> String', 'With another text after it.', (self, call) => self + call.text(0)],
  ['plus(Object more) -> String', 'The same as +.', (self, call) => plus(self, call.value(0), call.budget)],
  ['multiply|repeat(Number times) -> String', 'Repeated.', repeat],
  ['next() -> String', 'With its last character one further.', (self) => shiftLast(self, 1)],
  ['previous() -> String', 'With its last character one back.', (self) => shiftLast(self, -1)],
  ['formatted(Object... values) -> String', 'The same as String.format.', (self, call) => format(self, call.args)],
  ['replace(Map replacements) -> String', 'With each key of a map replaced by its value.', replaceEach],
  [
    'collectReplacements(Closure<Character> change) -> String',
    'With each character replaced for which the closure gives a text.',
    collectReplacements,
  ],
  ['translateEscapes() -> String', 'With \\n and the like read as what they stand for.', translateEscapes],
  [
    'transform(Closure<String> change) -> R',
    'What the closure gives for it.',
    (self, call) => call.closure(0).invoke([self]),
  ],
  ['intern() -> String', 'Itself.', (self) => self],
]);
