import type { Locale } from '../../time/locales/locale.ts';
import { GroovyObject } from '../../values/value.ts';
import { UTC } from '../values/time-zone.ts';
import { checkedTokens } from './letters.ts';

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
}
