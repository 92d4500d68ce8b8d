// UUIDs.

import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { type Call, type MethodTable, statics } from '../operations/method.ts';
import { NamedValue } from '../values/class-value.ts';
import { fail } from '../values/exceptions.ts';
import { describe } from '../values/value.ts';
import { bytesOf } from './charsets.ts';

const GROUP_LENGTHS = [8, 4, 4, 4, 12];
const LAYOUT = 'xxxxxxxx-xxxx-vxxx-yxxx-xxxxxxxxxxxx';

/** @param digitAt From 0 to 15, for each of the 32 places. Those of the version and the variant are overwritten. */
function uuid(version: 3 | 4, digitAt: (place: number) => number): NamedValue {
  let place = 0;
  const digit = (kind: string): string => {
    const bits = digitAt(place++);
    if (kind === 'v') return String(version);
    return (kind === 'x' ? bits : 8 + (bits % 4)).toString(16);
  };
  return new NamedValue('UUID', LAYOUT.replace(/\w/g, digit));
}

export function randomUuid({ execution }: Call): NamedValue {
  return uuid(4, () => Math.floor(execution.effects.random() * 16));
}

function uuidOfName(call: Call): NamedValue {
  const digits = bytesToHex(md5(bytesOf(call.value(0))));
  return uuid(3, (place) => Number.parseInt(digits.charAt(place), 16));
}

function parseUuid(text: string): NamedValue {
  const explanation = `Expected a UUID, in five groups of hexadecimal digits, but found ${describe(text)}.`;
  if (text.length > LAYOUT.length) fail('IllegalArgumentException', 'UUID string too large', explanation);
  if (!/^[\da-f]+(?:-[\da-f]+){4}$/i.test(text))
    fail('IllegalArgumentException', `Invalid UUID string: ${text}`, explanation);
  const groups = text.toLowerCase().split('-');
  const padded = GROUP_LENGTHS.map((length, at) => (groups[at] ?? '').padStart(length, '0').slice(-length));
  return new NamedValue('UUID', padded.join('-'));
}

export const UUIDS: MethodTable = statics('UUID', [
  ['randomUUID() -> UUID', 'A random identifier.', (_, call) => randomUuid(call)],
  ['nameUUIDFromBytes(Bytes name) -> UUID', 'The same identifier for the same name.', (_, call) => uuidOfName(call)],
  ['fromString(String identifier) -> UUID', 'The identifier that a text spells.', (_, call) => parseUuid(call.text(0))],
]);
