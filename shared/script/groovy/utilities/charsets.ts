// Between texts and bytes. The default is UTF-8, as it is from Java 18 on.
import { type Call, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { ByteArray } from '../values/bytes.ts';
import { NamedValue } from '../values/class-value.ts';
import { unsupported } from '../values/exceptions.ts';
import { type GroovyValue, textOf } from '../values/value.ts';

interface Charset {
  readonly name: string;
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

const QUESTION_MARK = 0x3f;
const CHUNK = 8192;

/** A character for each byte. */
export function binaryText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

function singleByte(name: string, highest: number): Charset {
  return {
    name,
    encode: (text) =>
      Uint8Array.from(text, (each) => (each.charCodeAt(0) > highest ? QUESTION_MARK : each.charCodeAt(0))),
    decode: (bytes) => binaryText(bytes).replace(/[\x80-\xff]/g, (each) => (highest < 0xff ? '\ufffd' : each)),
  };
}

function utf16(name: string, isLittleEndian: boolean, mark = ''): Charset {
  return {
    name,
    encode(text): Uint8Array {
      const units = text && mark + text;
      const view = new DataView(new ArrayBuffer(2 * units.length));
      for (let at = 0; at < units.length; at++) view.setUint16(2 * at, units.charCodeAt(at), isLittleEndian);
      return new Uint8Array(view.buffer);
    },
    decode(bytes): string {
      const isLittle = mark ? bytes[0] === 0xff && bytes[1] === 0xfe : isLittleEndian;
      return new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be', { ignoreBOM: !mark }).decode(bytes);
    },
  };
}

export const UTF_8: Charset = {
  name: 'UTF-8',
  encode: (text) => new TextEncoder().encode(text.replace(/\p{Cs}/gu, '?')),
  decode: (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
};

const CHARSETS = [
  UTF_8,
  singleByte('ISO-8859-1', 0xff),
  singleByte('US-ASCII', 0x7f),
  utf16('UTF-16', false, '\ufeff'),
  utf16('UTF-16BE', false),
  utf16('UTF-16LE', true),
];
const ALIASES: Readonly<Record<string, string>> = { LATIN1: 'ISO88591', ASCII: 'USASCII' };

/** The argument at this index, which is a name or a Charset. */
export function charsetAt(call: Call, index: number): Charset {
  const bare = (name: string): string => name.toUpperCase().replace(/[-_]/g, '');
  const written = call.text(index, UTF_8.name);
  const wanted = ALIASES[bare(written)] ?? bare(written);
  return CHARSETS.find(({ name }) => bare(name) === wanted) ?? unsupported(`Character sets such as "${written}"`);
}

/** Of a byte array; or of a text, in UTF-8. */
export function bytesOf(value: GroovyValue): Uint8Array {
  return value instanceof ByteArray ? value.toBytes() : UTF_8.encode(textOf(value));
}

const named = ({ name }: Charset): NamedValue => new NamedValue('Charset', name);

export const CHARSET_TABLES: readonly MethodTable[] = [
  methods('CharSequence', textOf, [
    [
      'getBytes(Object charset?) -> Bytes',
      'Its bytes, in UTF-8 or another character set.',
      (self, call) => ByteArray.of(charsetAt(call, 0).encode(self)),
    ],
  ]),
  statics(
    'StandardCharsets',
    CHARSETS.map(
      (charset): Row<null> => [
        `${charset.name.replaceAll('-', '_')} -> Charset`,
        'A character set.',
        () => named(charset),
      ],
    ),
  ),
  statics('Charset', [
    ['forName(String name) -> Charset', 'The character set of this name.', (_, call) => named(charsetAt(call, 0))],
    ['defaultCharset() -> Charset', 'UTF-8.', () => named(UTF_8)],
  ]),
  methods('Charset', textOf, [['name|displayName() -> String', 'Its name.', (self) => self]]),
];
