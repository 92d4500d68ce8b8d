// The cells of one column of a CSV file, to values for its field.
import { parseJson } from '../values/json.ts';
import { shorten, spelledNumber } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { type DateOrder, dateIn, dateOrderOf, timeIn } from './csv-dates.ts';
import { type FormField, isReference } from './form.ts';

const YES = /^(?:true|yes|y|x|on|1|wahr|vrai)$/i;
const NO = /^(?:false|no|n|off|0|falsch|faux)$/i;
/** The mark that keeps a spreadsheet from reading a text as a formula. */
const GUARD = /^'(?=[\t\r]|\s*[=+\-@])/;
/** Three digits after the comma might be thousands. */
const DECIMAL_COMMA = /^(-?\d+),(\d\d?|\d{4,})$/;
const MOST_STRANGERS = 5;

export class ColumnReader {
  private readonly dateOrder: DateOrder | undefined;
  /** The choices that it has met, and the field does not offer. */
  private readonly strangers = new Set<string>();

  constructor(
    readonly field: FormField,
    readonly name: string,
    cells: readonly Value[],
  ) {
    this.dateOrder = field.control === 'date' ? dateOrderOf(cells.map(String)) : undefined;
  }

  /** @throws RunError */
  read(written: string): Value {
    const { control, options } = this.field;
    const cell = written.replace(GUARD, '');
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
    // One bad cell leaves a whole column of numbers as text, and must not fail the others.
    return spelledNumber(narrowed(text).replace(DECIMAL_COMMA, '$1.$2')) ?? text;
  }

  /** Once all cells are read. */
  notes(): readonly string[] {
    const { name, dateOrder, strangers } = this;
    if (dateOrder) return [`The dates in "${name}" were read with the ${dateOrder} first.`];
    if (strangers.size === 0) return [];
    const told = [...strangers].slice(0, MOST_STRANGERS).map((choice) => `"${shorten(choice, 40)}"`);
    const others = strangers.size > told.length ? ' and others' : '';
    return [`"${name}" has choices that the field does not offer: ${told.join(', ')}${others}. They are kept.`];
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
