// Numbers as people write them, in a language.
import { RecentCache } from '../../runtime/recent-cache.ts';
import { mismatch } from '../../types/convert.ts';
import { single } from '../../types/field-type.ts';
import { spelledNumber } from '../../values/text.ts';
import { isNumber } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { anyField, booleanField } from '../fields.ts';
import { localeField } from '../locale-field.ts';
import { decimalField, NUMBER_TYPE, placesField, toNumber } from './fields.ts';

/** Making one takes a hundred times as long as using it. */
const formats = new RecentCache<Intl.NumberFormat>(50);

function formatFor(locale: string, places: number, useGrouping: boolean): Intl.NumberFormat {
  const key = `${locale} ${places} ${useGrouping}`;
  const options = {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    useGrouping,
    numberingSystem: 'latn',
  };
  return formats.get(key) ?? formats.set(key, new Intl.NumberFormat(locale, options));
}

/** Currency signs and codes, units and spaces around the number. */
const DECORATED =
  /^(?<open>\()?(?<before>[-+−]?)\s*(?:\p{Sc}|\p{Lu}{1,3}\p{Sc}|\p{Lu}{3})?\s*(?<after>[-+−]?)(?<digits>[\d.,'’\s]*\d)\s*(?:\p{Sc}|%|\p{Lu}{3})?(?<close>\))?$/u;

function readWritten(text: string, locale: string): number | bigint | undefined {
  const { open, before = '', after = '', digits, close } = DECORATED.exec(text)?.groups ?? {};
  if (digits === undefined || !open !== !close || (before && after)) return undefined;
  const point = formatFor(locale, 1, false).format(0).charAt(1);
  const [whole = '', fraction = '', extra] = digits.trim().split(point);
  // A mark that does not set off thousands is a decimal mark of another language, and must not just be dropped.
  const isWhole = /^(?:\d*|[1-9]\d{0,2}(?:\D\d{2,3})*\D\d{3})$/.test(whole);
  if (!isWhole || extra !== undefined || /\D/.test(fraction)) return undefined;
  const sign = open || /[-−]/.test(before + after) ? '-' : '';
  const number = spelledNumber(`${sign}0${whole.replace(/\D/g, '')}${/[1-9]/.test(fraction) ? `.${fraction}` : ''}`);
  return number === 0 ? 0 : number;
}

export const parse = defineCard({
  brick: 'number.parse',
  title: 'Parse number',
  help: 'Reads a number as people write it, with thousands marks, a currency, or brackets for a minus.',
  defaultId: 'number',
  keywords: 'text convert read price amount',
  inputs: {
    text: { ...anyField('The text to read. A number is handed on as it is.'), type: single('string') },
    locale: localeField('The language that it is written in, which tells 1,234 from 1.234.'),
  },
  outputs: { number: { type: NUMBER_TYPE, help: 'The number; null for a blank text.' } },
  example: { inputs: { text: '1.234,50 €', locale: 'de' }, gives: 1234.5 },
  run({ text, locale }) {
    if (text === null || isNumber(text)) return { number: text };
    const trimmed = typeof text === 'string' ? text.trim() : undefined;
    if (trimmed === '') return { number: null };
    const scientific = trimmed && /\de[+-]?\d+$/i.test(trimmed) ? spelledNumber(trimmed) : undefined;
    const number = scientific ?? (trimmed && readWritten(trimmed, locale));
    if (isNumber(number)) return { number };
    throw mismatch('Input "text"', `a number like ${formatFor(locale, 1, true).format(12345.6)}`, text).inField('text');
  },
});

export const format = defineCard({
  brick: 'number.format',
  title: 'Format number',
  help: 'Writes a number as a text, with a fixed number of decimal places.',
  defaultId: 'written',
  keywords: 'text price money decimals thousands',
  inputs: {
    number: decimalField('The number to write.'),
    places: placesField('How many decimal places to write.', 2, 0, 20),
    locale: localeField('The language to write it in.'),
    grouping: booleanField('Whether to set off thousands.', true),
  },
  outputs: { text: { type: single('string'), help: 'The text; null for null.' } },
  example: { inputs: { number: 1234.5 }, gives: '1,234.50' },
  run: ({ number, places, locale, grouping }) => ({
    text: number && formatFor(locale, places, grouping).format(toNumber(number.withScale(places, 'HALF_UP'))),
  }),
});
