import { RunError } from '../runtime/errors.ts';
import { toText } from '../values/text.ts';
import { isList, setKey, type ValueObject } from '../values/value.ts';

const HEADER_NAME = /^[!#$%&'*+.^_`|~\w-]+$/;
const NOT_IN_HEADER = /[^\t\x20-\x7e\x80-\xff]/;

/** Names come out in lower case. */
export function writeHeaders(headers: ValueObject): Record<string, string> {
  const written: Record<string, string> = {};
  for (const [name, value] of Object.entries(headers)) {
    if (value === null) continue;
    const text = isList(value) ? value.map(toText).join(', ') : toText(value);
    if (!HEADER_NAME.test(name)) throw refusal(name, 'is not a valid header name');
    if (/[\r\n]/.test(text)) throw refusal(name, 'has a line break in its value');
    if (NOT_IN_HEADER.test(text)) throw refusal(name, 'has a character in its value that HTTP cannot carry');
    setKey(written, name.toLowerCase(), text);
  }
  return written;
}

function refusal(name: string, fault: string): RunError {
  return new RunError(`The header ${JSON.stringify(name)} ${fault}.`).inField('headers');
}
