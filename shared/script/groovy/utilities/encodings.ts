// Bytes as text: Base64 and hexadecimal digits.

import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { type Call, instance, type MethodTable, methods, statics } from '../operations/method.ts';
import { ByteArray } from '../values/bytes.ts';
import { NamedValue } from '../values/class-value.ts';
import type { ClassName } from '../values/classes.ts';
import { fail } from '../values/exceptions.ts';
import { describe, GroovyObject, type GroovyValue, textOf } from '../values/value.ts';
import { binaryText, bytesOf, UTF_8 } from './charsets.ts';

type Alphabet = 'basic' | 'url' | 'mime';

export function toBase64(bytes: Uint8Array, alphabet: Alphabet = 'basic', isPadded = true): string {
  const padded = btoa(binaryText(bytes));
  const text = isPadded ? padded : padded.replace(/==?$/, '');
  if (alphabet === 'mime') return text.replace(/.{76}(?=.)/g, '$&\r\n');
  return alphabet === 'url' ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
}

function inLines(bytes: Uint8Array): string {
  return toBase64(bytes).replace(/.{1,76}/g, '$&\r\n');
}

/** Groovy's own encoders give something that spells the text, but does not equal it. */
const writable = (text: string): NamedValue => new NamedValue('Writable', text);

function fromBase64(written: string, alphabet: Alphabet): Uint8Array {
  const text = alphabet === 'mime' ? written.replace(/[^A-Za-z\d+/=]/g, '') : written;
  const [foreign] = (alphabet === 'url' ? /[^\w=-]/ : /[^A-Za-z\d+/=]/).exec(text) ?? [];
  const refuse = (message: string, why: string): never =>
    fail('IllegalArgumentException', message, `Expected Base64, but ${describe(written)} ${why}.`);
  if (foreign)
    refuse(`Illegal base64 character ${foreign.charCodeAt(0).toString(16)}`, `holds ${JSON.stringify(foreign)}`);
  try {
    return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  } catch {
    return refuse('Input byte array has wrong 4-byte ending unit', 'has the wrong length or padding');
  }
}

/** Groovy's own decoders pass over spaces and line breaks. */
function fromLooseBase64(text: string, alphabet: Alphabet): ByteArray {
  return ByteArray.of(fromBase64(text.replace(/[ \t\r\n]/g, '').replace(/=+$/, ''), alphabet));
}

function fromHex(text: string): ByteArray {
  const isEven = text.length % 2 === 0;
  if (isEven && !/[^\da-f]/i.test(text)) return ByteArray.of(hexToBytes(text));
  const message = isEven ? `Not hexadecimal digits: "${text}"` : 'odd number of characters in hex string';
  return fail('NumberFormatException', message, `Expected pairs of hexadecimal digits, but found ${describe(text)}.`);
}

class Coder extends GroovyObject {
  constructor(
    readonly type: ClassName,
    readonly alphabet: Alphabet,
    readonly isPadded = true,
  ) {
    super();
  }

  encode(value: GroovyValue): string {
    return toBase64(bytesOf(value), this.alphabet, this.isPadded);
  }
}

/** Hutool's decoder takes either alphabet. */
const fromAnyBase64 = (call: Call): Uint8Array =>
  fromBase64(call.text(0).replaceAll('-', '+').replaceAll('_', '/').replaceAll('=', ''), 'mime');

export const ENCODING_TABLES: readonly MethodTable[] = [
  methods('Bytes', bytesOf, [
    [
      'encodeBase64(Boolean inLines?) -> Writable',
      'In Base64. toString() makes it a text.',
      (self, call) => writable(call.value(0) ? inLines(self) : toBase64(self)),
    ],
    [
      'encodeBase64Url(Boolean padded?) -> Writable',
      'In the Base64 of URLs.',
      (self, call) => writable(toBase64(self, 'url', call.value(0) === true)),
    ],
    ['encodeHex() -> Writable', 'As hexadecimal digits.', (self) => writable(bytesToHex(self))],
  ]),
  methods('CharSequence', textOf, [
    ['decodeBase64() -> Bytes', 'The bytes that it spells in Base64.', (self) => fromLooseBase64(self, 'basic')],
    [
      'decodeBase64Url() -> Bytes',
      'The bytes that it spells in the Base64 of URLs.',
      (self) => fromLooseBase64(self, 'url'),
    ],
    ['decodeHex() -> Bytes', 'The bytes that it spells in hexadecimal digits.', fromHex],
  ]),
  statics('Base64', [
    ['getEncoder() -> Encoder', 'Writes Base64.', () => new Coder('Encoder', 'basic')],
    ['getUrlEncoder() -> Encoder', 'Writes Base64 with - and _.', () => new Coder('Encoder', 'url')],
    ['getMimeEncoder() -> Encoder', 'Writes Base64 in lines of 76.', () => new Coder('Encoder', 'mime')],
    ['getDecoder() -> Decoder', 'Reads Base64.', () => new Coder('Decoder', 'basic')],
    ['getUrlDecoder() -> Decoder', 'Reads Base64 with - and _.', () => new Coder('Decoder', 'url')],
    ['getMimeDecoder() -> Decoder', 'Reads Base64, and passes over all else.', () => new Coder('Decoder', 'mime')],
    [
      'encode(Object data) -> String',
      "Hutool's: a text or bytes in Base64.",
      (_, call) => toBase64(bytesOf(call.value(0))),
    ],
    [
      'encodeUrlSafe(Object data) -> String',
      "Hutool's: in the Base64 of URLs.",
      (_, call) => toBase64(bytesOf(call.value(0)), 'url', false),
    ],
    [
      'decode(String text) -> Bytes',
      "Hutool's: the bytes that Base64 spells.",
      (_, call) => ByteArray.of(fromAnyBase64(call)),
    ],
    [
      'decodeStr(String text) -> String',
      "Hutool's: the text that Base64 spells.",
      (_, call) => UTF_8.decode(fromAnyBase64(call)),
    ],
  ]),
  methods('Encoder', instance(Coder), [
    ['encodeToString(Bytes bytes) -> String', 'In Base64.', (self, call) => self.encode(call.value(0))],
    [
      'encode(Bytes bytes) -> Bytes',
      'The bytes of its Base64.',
      (self, call) => ByteArray.of(bytesOf(self.encode(call.value(0)))),
    ],
    [
      'withoutPadding() -> Encoder',
      'One that writes no = at the end.',
      (self) => new Coder('Encoder', self.alphabet, false),
    ],
  ]),
  methods('Decoder', instance(Coder), [
    [
      'decode(Object base64) -> Bytes',
      'The bytes that a text or bytes spell.',
      (self, call) => ByteArray.of(fromBase64(binaryText(bytesOf(call.value(0))), self.alphabet)),
    ],
  ]),
  statics('HexFormat', [
    ['of() -> HexFormat', 'Writes and reads hexadecimal digits.', () => new NamedValue('HexFormat', 'lower')],
  ]),
  methods('HexFormat', textOf, [
    ['withUpperCase() -> HexFormat', 'One that writes capitals.', () => new NamedValue('HexFormat', 'upper')],
    [
      'formatHex(Bytes bytes) -> String',
      'As hexadecimal digits.',
      (self, call) =>
        bytesToHex(bytesOf(call.value(0))).replace(/[a-f]/g, (digit) =>
          self === 'upper' ? digit.toUpperCase() : digit,
        ),
    ],
    ['parseHex(String digits) -> Bytes', 'The bytes that they spell.', (_, call) => fromHex(call.text(0))],
  ]),
];
