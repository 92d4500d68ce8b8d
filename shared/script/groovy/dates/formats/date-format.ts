import type { Locale } from '../../locales/locale.ts';
import { fail } from '../../values/exceptions.ts';
import { isNumber, toBigInt } from '../../values/numbers.ts';
import { describe, GroovyObject, type GroovyValue } from '../../values/value.ts';
import { DateValue } from '../values/date.ts';
import { UTC } from '../values/time-zone.ts';
import { checkedTokens } from './letters.ts';
import { printDate } from './print.ts';

export class DateFormat extends GroovyObject {
  zone = UTC;
  isLenient = true;

  constructor(
    public pattern: string,
    readonly locale: Locale,
  ) {
    super();
    checkedTokens(pattern);
  }

  get type(): 'SimpleDateFormat' {
    return 'SimpleDateFormat';
  }

  /** Of a Date, or of milliseconds since 1970. */
  format(value: GroovyValue): string {
    if (value instanceof DateValue) return printDate(this.pattern, value.millis, this.zone, this.locale);
    if (isNumber(value)) return printDate(this.pattern, Number(toBigInt(value)), this.zone, this.locale);
    const explanation = `Expected a Date to format, but found ${describe(value)}.`;
    return fail('IllegalArgumentException', 'Cannot format given Object as a Date', explanation);
  }
}
