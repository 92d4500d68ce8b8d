// Hutool's willing conversions, which give a default where they cannot convert.
import type { Call, Row } from '../../operations/method.ts';
import { convertNumber, isNumber, type NumberType, parseNumber } from '../../values/numbers.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';

const TRUE_WORDS = new Set(['true', 'yes', 'y', 't', 'ok', '1', 'on', '是', '对', '真', '對', '√']);

function toNumber(type: NumberType): (value: GroovyValue) => GroovyValue {
  return (value) => {
    const given = typeof value === 'boolean' ? Number(value) : value;
    const number = isNumber(given) ? given : parseNumber(textOf(given).trim(), 'BigDecimal');
    return number === undefined ? null : convertNumber(number, type);
  };
}

const CONVERSIONS: readonly (readonly [name: string, result: string, convert: (value: GroovyValue) => GroovyValue])[] =
  [
    ['Str', 'String', textOf],
    ['Int', 'Number', toNumber('Integer')],
    ['Long', 'Number', toNumber('Long')],
    ['Double', 'Number', toNumber('Double')],
    ['BigDecimal', 'Number', toNumber('BigDecimal')],
    [
      'Bool',
      'Boolean',
      (value) => (isNumber(value) ? textOf(value) !== '0' : TRUE_WORDS.has(textOf(value).trim().toLowerCase())),
    ],
  ];

/** `getStr`, `getInt` and so on, of the value that `read` finds by the first parameters. */
export function conversionRows<Self>(
  prefix: string,
  parameters: readonly string[],
  read: (self: Self, call: Call) => GroovyValue | undefined,
): Row<Self>[] {
  return CONVERSIONS.map(([name, result, convert]) => [
    `${prefix}${name}(${parameters.join(', ')}, Object otherwise?) -> ${result}|otherwise`,
    'The value, converted; or the default, if it is missing or cannot be.',
    (self, call) => {
      const value = read(self, call) ?? null;
      return (value === null ? null : convert(value)) ?? call.value(parameters.length);
    },
  ]);
}
