// The operators of a filter, on a value in memory. Like the cards, they take a text that spells a number for one.
import { SPACES } from '../../../records/request.ts';
import { DEFAULT_LIMITS } from '../../../runtime/limits.ts';
import { COMPARISONS } from '../../../values/compare.ts';
import { force } from '../../../values/patch.ts';
import { toText } from '../../../values/text.ts';
import { isList, type Value } from '../../../values/value.ts';
import { type Call, type MethodTable, methods } from '../operations/method.ts';
import { toResult } from '../sharing/result.ts';
import type { GroovyValue } from '../values/value.ts';

const BLANK = new RegExp(`^[${SPACES}]*$`);

export function flowValueOf(value: GroovyValue): Value {
  return force(toResult(value, DEFAULT_LIMITS.nesting));
}

/** `_in` takes values, or one list. */
export function choicesIn(operands: readonly Value[]): readonly Value[] {
  const [first] = operands;
  return operands.length === 1 && isList(first) ? first : operands;
}

const operand = (call: Call, index = 0): Value => flowValueOf(call.value(index));
const isAmong = (value: Value, choices: readonly Value[]): boolean =>
  choices.some((choice) => COMPARISONS['=='](value, choice));
const isBlank = (value: Value): boolean =>
  value === null || (isList(value) ? value.length === 0 : typeof value === 'string' && BLANK.test(value));

function textTest(test: 'includes' | 'startsWith' | 'endsWith'): (self: Value, call: Call) => boolean {
  return (self, call) => self !== null && operand(call) !== null && toText(self)[test](toText(operand(call)));
}

const contains = (self: Value, call: Call): boolean =>
  isList(self) ? isAmong(operand(call), self) : textTest('includes')(self, call);

export const FILTER_OPERATORS: MethodTable = methods('Object', flowValueOf, [
  [
    '_contains(Object part) -> Boolean',
    'Whether the text holds this one, in this letter case; or the list this item.',
    contains,
  ],
  [
    '_notContains(Object part) -> Boolean',
    'Whether it does not. True for null.',
    (self, call) => !contains(self, call),
  ],
  ['_startsWith(Object start) -> Boolean', 'Whether the text starts so.', textTest('startsWith')],
  ['_endsWith(Object end) -> Boolean', 'Whether the text ends so.', textTest('endsWith')],
  [
    '_in(Object... choices) -> Boolean',
    'Whether it is one of these, or of one list.',
    (self, call) => isAmong(self, choicesIn(call.args.map(flowValueOf))),
  ],
  [
    '_between(Object low, Object high) -> Boolean',
    'Whether it lies between the two, and is neither.',
    (self, call) => COMPARISONS['>'](self, operand(call)) && COMPARISONS['<'](self, operand(call, 1)),
  ],
  ['_blank() -> Boolean', 'Whether it is null, empty or only spaces.', isBlank],
  ['_notBlank() -> Boolean', 'Whether it holds more than that.', (self) => !isBlank(self)],
]);

export function isFilterOperator(name: string): boolean {
  return FILTER_OPERATORS.methods.some((method) => method.name === name);
}
