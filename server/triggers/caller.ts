// Who calls a webhook: whether they know its secret, and what the flow may see of their request.

import { createHmac, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { byName } from '#shared/formats/by-name.ts';
import { MASK } from '#shared/http/shown.ts';
import type { Call, WebhookAuth } from '#shared/triggers/trigger.ts';
import { setKey } from '#shared/values/value.ts';
import { digestOf } from '../auth/secrets.ts';
import { Refusal } from '../refusal.ts';

export interface Incoming {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
}

const SECRET_HEADERS = ['authorization', 'proxy-authorization', 'cookie'];

/**
 * @param body As it was sent, before it is unpacked.
 * @throws Refusal
 */
export function refuseStranger(
  auth: WebhookAuth,
  secret: string | null | undefined,
  { headers }: Incoming,
  body: Uint8Array,
): void {
  if (!secret) throw new Refusal(503, 'This webhook has no secret that the server can read. Enter it in the designer.');
  const given = headers[auth.header.toLowerCase()];
  const what = auth.type === 'hmac' ? 'signature' : 'secret';
  if (typeof given !== 'string') throw new Refusal(401, `This webhook needs its ${what} in the header ${auth.header}.`);
  // Node reads a header's bytes as Latin-1.
  const sent = Buffer.from(given, 'latin1').toString();
  const isRight =
    auth.type === 'hmac'
      ? isSignature(sent, auth.algorithm, secret, body)
      : isSame(sent, secret) || isSame(sent, `Bearer ${secret}`);
  if (!isRight) throw new Refusal(401, `The ${what} in the header ${auth.header} is not the right one.`);
}

/** In hex or in Base64, and with or without the algorithm in front, as services variously send it. */
function isSignature(sent: string, algorithm: string, secret: string, body: Uint8Array): boolean {
  const digest = createHmac(algorithm, secret).update(body).digest();
  const bare = sent.replace(new RegExp(`^${algorithm}=`, 'i'), '');
  return isSame(bare.toLowerCase(), digest.toString('hex')) || isSame(bare, digest.toString('base64'));
}

function isSame(one: string, other: string): boolean {
  return timingSafeEqual(Buffer.from(digestOf(one)), Buffer.from(digestOf(other)));
}

/** Credentials are masked before the flow sees them, so that no run can hold one. */
export function callOf({ method, url, headers: sent }: Incoming, auth: WebhookAuth | undefined): Call {
  const headers: Record<string, string> = {};
  const own = auth?.header.toLowerCase();
  for (const [name, value = ''] of Object.entries(sent)) {
    setKey(headers, name, name === own || SECRET_HEADERS.includes(name) ? MASK : String(value));
  }
  const start = url.indexOf('?');
  return { method, headers, query: start < 0 ? {} : byName(new URLSearchParams(url.slice(start))) };
}
