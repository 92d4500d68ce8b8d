// The texts that must show nowhere, and their masking in whatever leaves an action.
import { isSecretName, MASK } from '../http/shown.ts';
import { encode } from '../http/url.ts';
import { toBase64 } from '../values/base64.ts';
import { toText } from '../values/text.ts';
import { isContainer, isList, mapValues, type Value } from '../values/value.ts';

/** A shorter one would be found in ordinary data, and spoil it. */
const SHORTEST_MASKED = 6;

export class Secrets {
  private readonly texts = new Set<string>();
  private pattern: RegExp | undefined;

  constructor(texts: Iterable<string> = []) {
    for (const text of texts) this.add(text);
  }

  get all(): readonly string[] {
    return [...this.texts];
  }

  /** Every text and number in it. */
  add(value: Value): void {
    if (isContainer(value)) for (const part of Object.values(value)) this.add(part);
    else if (value !== null && value !== '' && typeof value !== 'boolean') this.texts.add(toText(value));
    this.pattern = undefined;
  }

  /** Those that stand under a secret's name, at any depth. Of "Bearer abc", that is "abc". */
  learn(value: Value, known: ReadonlySet<Value> = new Set()): void {
    if (!isContainer(value)) return;
    for (const [name, part] of Object.entries(value)) {
      if (isContainer(part)) this.learn(part, known);
      else if (typeof part === 'string' && isSecretName(name) && !known.has(part))
        this.add(part.replace(/^[\w-]+ /, ''));
    }
  }

  mask(text: string): string {
    this.pattern ??= patternOf(this.all);
    return text.replace(this.pattern, MASK);
  }

  maskIn<T extends Value>(value: T): T;
  maskIn(value: Value): Value {
    if (this.texts.size === 0) return value;
    if (typeof value === 'string') return this.mask(value);
    if (isList(value)) return value.map((item) => this.maskIn(item));
    return isContainer(value) ? mapValues(value, (part) => this.maskIn(part)) : value;
  }
}

/** As it is, and as an address, a form, JSON, JSON in JSON, or Base64 spells it. */
function spellingsOf(secret: string): readonly string[] {
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const inUrl = encode(secret);
  const inForm = new URLSearchParams({ s: secret }).toString().slice(2);
  const escaped = inJson(secret);
  return [
    secret,
    inUrl,
    inUrl.replaceAll('%20', '+'),
    inForm,
    secret.replaceAll(' ', '%20'),
    escaped,
    inJson(escaped),
    escaped.replaceAll('/', '\\/'),
    toBase64(secret),
  ];
}

function patternOf(secrets: readonly string[]): RegExp {
  const spellings = new Set(secrets.filter(({ length }) => length >= SHORTEST_MASKED).flatMap(spellingsOf));
  const longestFirst = [...spellings].sort((one, other) => other.length - one.length);
  return new RegExp(longestFirst.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || '(?!)', 'g');
}
