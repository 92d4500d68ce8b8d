// The cells of one column of a CSV file, to values for its field.

import {
  DECIMAL_MARKS,
  type DecimalMark,
  isNumberWith,
  numberWith,
  showsMark,
  THOUSANDS_OR_FRACTION,
  usualMarkBeside,
} from '../formats/csv-numbers.ts';
import type { Column } from '../formats/csv-table.ts';
import { unguarded } from '../formats/write-csv.ts';
import { RunError } from '../runtime/errors.ts';
import { parseJson } from '../values/json.ts';
import { shorten, spelledNumber } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { type DateOrder, dateIn, dateOrderOf, timeIn } from './csv-dates.ts';
import { type FormField, isNumeric, isReference } from './form.ts';

const YES = /^(?:true|yes|y|x|on|1|wahr|vrai)$/i;
const NO = /^(?:false|no|n|off|0|falsch|faux)$/i;
/** As accountants write a negative number: (7.25) or 7.25-. */
const NEGATIVE = /^\((\d[^()]*)\)$|^(\d.*)-$/;
const MOST_STRANGERS = 5;

/** What the rest of the file says of a number like 1,200. */
interface NumberHints {
  readonly marksOfFile: readonly DecimalMark[];
  readonly separator: string;
}

export class ColumnReader {
  private readonly dateOrder: DateOrder | undefined;
  /** The decimal marks that its own cells show, or else the file's. */
  private readonly marks: readonly DecimalMark[];
  /** The first number that might have meant thousands, and was read as a fraction. */
  private guessed: string | undefined;
  /** The choices that it has met, and the field does not offer. */
  private readonly strangers = new Set<string>();

  constructor(
    readonly field: FormField,
    readonly column: Column,
    cells: readonly string[],
    private readonly hints: NumberHints,
  ) {
    this.dateOrder = field.control === 'date' ? dateOrderOf(cells) : undefined;
    const own = isNumeric(field) ? marksIn(cells) : [];
    this.marks = own.length > 0 ? own : hints.marksOfFile;
  }

  /** @throws RunError */
  read(written: string): Value {
    const { control, options } = this.field;
    const cell = unguarded(written);
    const text = cell.trim();
    if (isReference(this.field)) return partsOf(text, /[\s,;|[\]]+/);
    if (control === 'input' || control === 'textArea') return cell;
    if (control === 'switch' || (control === 'checkBox' && !options?.length)) {
      if (YES.test(text) || NO.test(text)) return YES.test(text);
    }
    if (control === 'checkBox') return jsonIn(text) ?? partsOf(text, /[,;|]/).map((part) => this.choice(part));
    if (control === 'radio') return this.choice(text);
    if (control === 'upload') return jsonIn(text) ?? text;
    if (control === 'time') return timeIn(text);
    if (control === 'date') return dateIn(text, this.dateOrder);
    return this.number(numeralIn(text)) ?? text;
  }

  /** Once all cells are read. */
  notes(): readonly string[] {
    const { column, dateOrder, guessed, strangers } = this;
    const { name } = column;
    if (guessed) return [`In "${name}", ${guessed} was read as a fraction, not as thousands.`];
    if (dateOrder) return [`The dates in "${name}" were read with the ${dateOrder} first.`];
    if (strangers.size === 0) return [];
    const told = [...strangers].slice(0, MOST_STRANGERS).map((choice) => `"${shorten(choice, 40)}"`);
    const others = strangers.size > told.length ? ' and others' : '';
    return [`"${name}" has choices that the field does not offer: ${told.join(', ')}${others}. They are kept.`];
  }

  private number(numeral: string): Value | undefined {
    const mark = THOUSANDS_OR_FRACTION.test(numeral)
      ? this.markOfAmbiguous(numeral)
      : DECIMAL_MARKS.find((each) => isNumberWith(each, numeral));
    return mark ? numberWith(mark, numeral) : spelledNumber(numeral);
  }

  /** @throws RunError where a guess would be no better than the toss of a coin. */
  private markOfAmbiguous(numeral: string): DecimalMark {
    const [shown, rival] = this.marks;
    if (shown && !rival) return shown;
    const { separator } = this.hints;
    const mark = numeral.includes(',') ? ',' : '.';
    if (mark === ',' && (rival || separator === ',')) {
      throw new RunError(
        `The file does not settle whether the comma in "${numeral}" marks thousands or a fraction. Write numbers like 1234.5.`,
      );
    }
    if (rival || mark !== usualMarkBeside(separator)) this.guessed ??= numeral;
    return mark;
  }

  private choice(text: string): string {
    const { options = [] } = this.field;
    if (options.length === 0 || options.includes(text)) return text;
    const [meant, rival] = options.filter((option) => folded(option) === folded(text));
    if (meant !== undefined && rival === undefined) return meant;
    this.strangers.add(text);
    return text;
  }
}

export function marksIn(cells: readonly string[]): readonly DecimalMark[] {
  const numerals = cells.map(numeralIn);
  return DECIMAL_MARKS.filter((mark) => showsMark(mark, numerals));
}

function numeralIn(cell: string): string {
  return narrowed(cell.trim()).replace(NEGATIVE, '-$1$2');
}

/** Only the full-width forms, since normalising all would turn 10² into 102. */
function narrowed(text: string): string {
  return text.replace(/[\uff01-\uff5e]+/g, (wide) => wide.normalize('NFKC'));
}

function folded(choice: string): string {
  return narrowed(choice).toLowerCase();
}

function partsOf(text: string, separator: RegExp): readonly string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

function jsonIn(text: string): Value | undefined {
  try {
    return /^[[{]/.test(text) ? parseJson(text) : undefined;
  } catch {
    return undefined;
  }
}
