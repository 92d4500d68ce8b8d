// The texts that must show nowhere, and their masking in whatever leaves an action.
import { isSecretName, MASK } from '../http/shown.ts';
import { toBase64 } from '../values/base64.ts';
import { toText } from '../values/text.ts';
import { isContainer, isList, type Value } from '../values/value.ts';

/** A shorter one would be found in ordinary data, and spoil it. */
const SHORTEST_MASKED = 6;
/** A longer one is looked for in pieces, since a regular expression has a greatest size. */
const PIECE = /[\s\S]{1,2000}/gu;
const CUT = '…';

export class Secrets {
  private readonly texts = new Set<string>();
  private patterns: readonly RegExp[] | undefined;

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
    this.patterns = undefined;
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
    this.patterns ??= patternsOf(this.all);
    const masked = this.patterns.reduce((rest, pattern) => rest.replace(pattern, MASK), text);
    if (!masked.includes(CUT)) return masked;
    return masked
      .split(CUT)
      .map((part, at, all) => (at < all.length - 1 ? this.maskEnd(part) : part))
      .join(CUT);
  }

  /** A message quotes only the start of a long text, and so may end within a secret. */
  private maskEnd(text: string): string {
    for (const secret of this.texts) {
      const start = secret.slice(0, SHORTEST_MASKED);
      if (start.length < SHORTEST_MASKED) continue;
      for (let at = text.indexOf(start, text.length - secret.length); at >= 0; at = text.indexOf(start, at + 1)) {
        if (secret.startsWith(text.slice(at))) return text.slice(0, at) + MASK;
      }
    }
    return text;
  }

  maskIn<T extends Value>(value: T): T;
  maskIn(value: Value): Value {
    if (this.texts.size === 0) return value;
    if (typeof value === 'string') return this.mask(value);
    if (isList(value)) return value.map((item) => this.maskIn(item));
    if (!isContainer(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [this.maskKey(key), this.maskIn(part)]));
  }

  /** A password that is a plain word must not rename the fields that have it in their names. */
  private maskKey(key: string): string {
    return /^[a-z_]*$/i.test(key) ? key : this.mask(key);
  }
}

function patternsOf(secrets: readonly string[]): readonly RegExp[] {
  // Its ends may be lost where it is joined to an address or trimmed.
  const texts = secrets
    .flatMap((secret) => [secret, secret.replace(/^[\s/]+|[\s/]+$/g, '')])
    .filter(({ length }) => length >= SHORTEST_MASKED);
  const longestFirst = [...texts, ...texts.map(toBase64)]
    .flatMap((text) => text.match(PIECE) ?? [])
    .filter(({ length }) => length >= SHORTEST_MASKED)
    .sort((one, other) => other.length - one.length);
  return [...new Set(longestFirst)].map((text) => new RegExp(text.replace(/\\+|[^a-z\d]/giu, spellingsOf), 'g'));
}

/** A character as it is, or as an address, a form or JSON spells it, also one inside another. */
function spellingsOf(character: string): string {
  // An address turns a backslash into a slash.
  if (character.startsWith('\\')) return `(?:[\\\\/]|%5[Cc]){1,${16 * character.length}}`;
  const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');
  const inAnyCase = (digits: string): string => digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
  const units = character.split('').map((unit) => hex(unit.charCodeAt(0), 4));
  const spellings = [
    `\\\\{0,15}${units.map((unit) => `\\u${unit}`).join('')}`,
    units.map((unit) => `\\\\{1,8}u${inAnyCase(unit)}`).join(''),
    Array.from(new TextEncoder().encode(character), (byte) => `%(?:25)?${inAnyCase(hex(byte, 2))}`).join(''),
    ...(character === ' ' ? ['\\+'] : []),
    ...(character < ' ' ? ['\\\\{1,8}[nrtbf]'] : []),
  ];
  return `(?:${spellings.join('|')})`;
}
