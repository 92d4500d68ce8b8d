// Takes the secrets out of a test's data. Each gets a stand-in of its own, so that what was equal stays so, and no more.
import type { Answer } from '../engine/answers.ts';
import { isSecretName } from '../http/shown.ts';
import { parseJson, stringifyJson } from '../values/json.ts';
import { isContainer, isList, mapValues, type Value } from '../values/value.ts';

/** Masking these where they are only shown does no harm, but a flow works with them. */
const DATA_NAME =
  /^(?:pbcToken|formEntityToken)$|(?<!(?:api|access|private|secret|auth|license|subscription)[\W_]?)key$/i;
/** `name=value` in an address or a form, `<name>value<` in XML, and a header's `Bearer value`. */
const NAMED_IN_TEXT = /((?:^|[?&])([\w.-]{1,80})=)([^&\s"'<]+)|(<([\w:.-]{1,80})(?:\s[^<>]*)?>)([^<]+)/g;
const SCHEME = /^(?:Basic|Bearer|Digest|Token) /i;
/** A shorter one is replaced only under its name, since it would be found in ordinary data. */
const SHORTEST_SOUGHT = 6;
/** Past these, a secret is still found wherever it is a whole text. */
const MOST_SOUGHT_WITHIN = 100;

export class StandIns {
  /** The names that held one. */
  readonly names = new Set<string>();
  private readonly bySecret = new Map<string, string>();
  private readonly soughtWithin: string[] = [];

  /** A secret may stand somewhere before the place that names it, so all is gone through twice. */
  static over<T>(clear: (standIns: StandIns) => T): { readonly cleared: T; readonly names: readonly string[] } {
    const standIns = new StandIns();
    clear(standIns);
    return { cleared: clear(standIns), names: [...standIns.names] };
  }

  inValue<T extends Value>(value: T, name?: string): T;
  inValue(value: Value, name = ''): Value {
    if (typeof value === 'string')
      return isSecret(name) && value !== '' ? this.replace(value, name) : this.inText(value);
    if (isList(value)) return value.map((item) => this.inValue(item, name));
    return isContainer(value) ? mapValues(value, (part, key) => this.inValue(part, key)) : value;
  }

  inAnswer(answer: Answer): Answer {
    switch (answer.kind) {
      case 'http':
        return { ...answer, outcome: this.inValue(answer.outcome) };
      case 'action':
        return { ...answer, outcome: this.inValue(answer.outcome) };
      case 'records':
        // A form's fields have tokens.
        return 'forms' in answer.outcome ? answer : { ...answer, outcome: this.inValue(answer.outcome) };
      case 'now':
        return answer;
    }
  }

  private replace(text: string, name: string): string {
    const scheme = SCHEME.exec(text)?.[0] ?? '';
    const secret = text.slice(scheme.length);
    // What a connector has masked is none any more.
    if (/^\*+$/.test(secret)) return text;
    this.names.add(name);
    const known = this.bySecret.get(secret);
    if (known) return scheme + known;
    const standIn = `secret-${this.bySecret.size + 1}`;
    this.bySecret.set(secret, standIn);
    if (secret.length >= SHORTEST_SOUGHT && this.soughtWithin.length < MOST_SOUGHT_WITHIN)
      this.soughtWithin.push(secret);
    return scheme + standIn;
  }

  private inText(text: string): string {
    const whole = text.length >= SHORTEST_SOUGHT ? this.bySecret.get(text) : undefined;
    if (whole) return whole;
    const json = containerIn(text);
    if (json) {
      const cleared = stringifyJson(this.inValue(json));
      return cleared === stringifyJson(json) ? text : cleared;
    }
    const named = text.replace(
      NAMED_IN_TEXT,
      (all, lead?: string, field?: string, value?: string, tag = '', element = '', content = '') => {
        const name = field ?? element;
        return isSecret(name) && (value ?? content).trim() !== ''
          ? (lead ?? tag) + this.replace(value ?? content, name)
          : all;
      },
    );
    return this.soughtWithin.reduce((rest, secret) => {
      const standIn = this.bySecret.get(secret) ?? '';
      return rest.replaceAll(secret, standIn).replaceAll(encodeURIComponent(secret.replace(/\p{Cs}/gu, '')), standIn);
    }, named);
  }
}

function isSecret(name: string): boolean {
  return isSecretName(name) && !DATA_NAME.test(name);
}

function containerIn(text: string): Value | undefined {
  try {
    return /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
  } catch {
    return undefined;
  }
}
