// Requests and replies as they are shown and recorded: cut short, and without what is a secret by its name.
import { shorten } from '../values/text.ts';
import { isObject, mapValues, type Value } from '../values/value.ts';
import type { Body, Headers, HttpOutcome, HttpRequest } from './message.ts';

export const MASK = '********';

const SECRET_NAME =
  /authorization|cookie|secret|passw|pwd|credential|signature|session|token|verifier|jwt|(?:^|[\W_]|api|access)key$|(?:^|[\W_])(?:auth|sig)(?:$|[\W_])/i;
const HARMLESS_NAME = /page|next|continuation|cursor|sync|idempotency|expire|type$|ur[il]$|endpoint$/i;
const JSON_FIELD = /("([^"\\]{1,80})"\s*:\s*")(?:[^"\\]|\\.)+/g;
const FORM_FIELD = /((?:^|[?&])([^=&?\s]{1,80})=)[^&]+/g;
const SHOWN_CHARACTERS = 10_000;

export type ShownRequest = {
  readonly method: string;
  readonly url: string;
  readonly headers?: Headers;
  readonly body?: string;
};

export type Exchange = ShownRequest & { readonly outcome: HttpOutcome; readonly ms?: number };

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !HARMLESS_NAME.test(name);
}

/** For an object of headers or of query values. */
export function withoutNamedSecrets(value: Value): Value {
  return isObject(value)
    ? mapValues(value, (part, name) => (part !== null && isSecretName(name) ? MASK : part))
    : value;
}

export function showRequest({ method, url, headers, body }: HttpRequest): ShownRequest {
  return { method, url: showUrl(url), headers: showHeaders(headers), body: body === null ? undefined : showBody(body) };
}

export function showOutcome(outcome: HttpOutcome): HttpOutcome {
  return 'failure' in outcome
    ? outcome
    : { ...outcome, headers: showHeaders(outcome.headers), body: showBody(outcome.body) };
}

export function showUrl(url: string): string {
  return maskFields(url.replace(/^(\w+:\/\/)[^/?#]*@/, `$1${MASK}@`), FORM_FIELD);
}

/** The scheme of an authorization is no secret, and helps to find a fault. */
function showHeaders(headers: Headers): Headers {
  return mapValues(headers, (value, name) =>
    isSecretName(name) ? (/^(?:Basic|Bearer|Digest|Token) /i.exec(value)?.[0] ?? '') + MASK : value,
  );
}

function showBody(body: Body): string {
  if (typeof body === 'string') {
    const masked = maskFields(body.slice(0, 2 * SHOWN_CHARACTERS), /^\s*[[{]/.test(body) ? JSON_FIELD : FORM_FIELD);
    return shorten(masked, SHOWN_CHARACTERS);
  }
  if ('file' in body) return `(the file ${body.file.name}, ${body.file.size} bytes)`;
  const shown = body.parts.map(([name, value]) => {
    if (typeof value !== 'string') return `${name}: ${showBody({ file: value })}`;
    return `${name}: ${isSecretName(name) ? MASK : value}`;
  });
  return shorten(shown.join('\n'), SHOWN_CHARACTERS);
}

function maskFields(text: string, field: RegExp): string {
  return text.replace(field, (whole, start: string, name: string) => (isSecretName(name) ? start + MASK : whole));
}
