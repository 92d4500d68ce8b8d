import { RunError } from '../../runtime/errors.ts';
import { single } from '../../types/field-type.ts';
import { NUMBER } from '../../types/shape.ts';
import { Decimal } from '../../values/decimal.ts';
import { type PathReader, pathReader } from '../../values/path.ts';
import { spelledNumber } from '../../values/text.ts';
import { isNumber, type ValueList } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { listField } from '../fields.ts';
import { optionalPathField, orText } from './fields.ts';
import { itemsOf } from './sequence.ts';

export const sum = defineCard({
  brick: 'list.sum',
  title: 'Sum',
  help: 'Adds up numbers, and texts that spell one, with no rounding error. Other values are skipped.',
  defaultId: 'sum',
  keywords: 'list total add amount',
  inputs: {
    list: orText(listField('The items to add up.')),
    path: optionalPathField('Where in each item the number is. Empty for the item itself.', 'list'),
  },
  outputs: { sum: { type: single('number'), help: 'The total, which is 0 if there is no number.' } },
  example: { inputs: { list: [{ due: 1.1 }, { due: '2.2' }, { due: null }], path: 'due' }, gives: 3.3 },
  infer: () => ({ sum: NUMBER }),
  run: ({ list, path }, { budget }) => ({ sum: exactSum(itemsOf(list, budget), pathReader(path)) }),
});

function exactSum(items: ValueList, read: PathReader): number | bigint {
  // Whole numbers are added as they are for as long as that is exact, which is several times faster.
  let whole = 0;
  let rest = Decimal.of(0);
  for (const item of items) {
    const value = read(item);
    const number = typeof value === 'string' ? spelledNumber(value) : value;
    if (typeof number === 'number' && Number.isSafeInteger(number) && Number.isSafeInteger(whole + number)) {
      whole += number;
    } else if (isNumber(number)) {
      rest = rest.add(Decimal.from(number));
    }
  }
  const total = rest.add(Decimal.of(whole)).toValue();
  if (typeof total === 'bigint' || Number.isFinite(total)) return total;
  throw new RunError('The sum is larger than the limit of about 1.8e308.');
}
