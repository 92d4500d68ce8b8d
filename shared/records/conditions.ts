// Which tests of a field SQL can make with the same meaning as a script, and what they are as conditions.
import { spelledNumber } from '../values/text.ts';
import type { Scalar, Value } from '../values/value.ts';
import { isStorable } from './fit.ts';
import type { Control, FormField } from './form.ts';
import type { Condition, Hop, Test } from './request.ts';

const MOST_OPERANDS = 5000;

const EQUALITY: readonly Test[] = ['==', 'in'];
const ORDERS: readonly Test[] = ['<', '<=', '>', '>='];
const TEXT_TESTS: readonly Test[] = [...EQUALITY, 'contains', 'startsWith', 'endsWith'];

const isText = (value: Value): boolean => typeof value === 'string' && isStorable(value);
const isNumber = (value: Value): boolean => typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
/** Databases order other texts each in its own way. */
const isDateLike = (value: Value): boolean => typeof value === 'string' && /^\d+[-:][\d:.+TZ-]*$/.test(value);
/** A radio may also hold a number or a boolean, which SQL would take for such a text. */
const isWord = (value: Value): boolean =>
  isText(value) && spelledNumber(String(value)) === undefined && value !== 'true' && value !== 'false';

type Rule = readonly [tests: readonly Test[], takes: (operand: Value) => boolean];

const TEXT: readonly Rule[] = [[TEXT_TESTS, isText]];
const NUMBER: readonly Rule[] = [[[...EQUALITY, ...ORDERS], isNumber]];
const DATE: readonly Rule[] = [...TEXT, [ORDERS, isDateLike]];

const RULES: Partial<Record<Control, readonly Rule[]>> = {
  input: TEXT,
  textArea: TEXT,
  number: NUMBER,
  rate: NUMBER,
  date: DATE,
  time: DATE,
  radio: [[EQUALITY, isWord]],
  switch: [[['=='], (value) => typeof value === 'boolean']],
};

/** `undefined` for a test that must be made in memory. */
export function conditionOn(
  hops: readonly Hop[],
  field: FormField,
  test: Test,
  operands: readonly Value[],
): Condition | undefined {
  const rules = RULES[field.control];
  const [first] = operands;
  if (first === null && ORDERS.includes(test)) return { kind: 'constant', holds: false };
  const isForAny = test === 'blank' || (test === '==' && first === null);
  const fits = ([tests, takes]: Rule): boolean => tests.includes(test) && operands.every(takes);
  if (!rules || operands.length > MOST_OPERANDS || !(isForAny || rules.some(fits))) return undefined;
  return { kind: 'test', hops, field: field.token, test, operands: operands.filter(isScalar) };
}

function isScalar(value: Value): value is Scalar {
  return typeof value !== 'object' || value === null;
}

export function not(part: Condition | undefined): Condition | undefined {
  return part && (part.kind === 'constant' ? { kind: 'constant', holds: !part.holds } : { kind: 'not', part });
}
