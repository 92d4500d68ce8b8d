// The encoding of addresses; and URI and URL, which take one apart and open nothing.

import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { NamedValue } from '../values/class-value.ts';
import { fail } from '../values/exceptions.ts';
import { describe, textOf } from '../values/value.ts';
import { charsetAt, UTF_8 } from './charsets.ts';

const PARTS =
  /^(?:(?<scheme>[a-z][a-z\d+.-]*):)?(?:\/\/(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/is;
const AUTHORITY = /^(?:(?<user>[^@]*)@)?(?<host>\[[^\]]*\]|[^:]*)(?::(?<port>\d{1,9})?)?$/;
const ILLEGAL = /[\s"<>\\^`{|}]|%(?![\da-f]{2})/i;

function urlEncode(call: Call): string {
  const charset = charsetAt(call, 1);
  const escaped = (run: string): string => bytesToHex(charset.encode(run)).toUpperCase().replace(/../g, '%$&');
  return call
    .text(0)
    .replace(/[^\w .*-]+/g, escaped)
    .replaceAll(' ', '+');
}

function percentDecode(text: string, charset = UTF_8): string {
  if (/%(?![\da-f]{2})/i.test(text))
    fail(
      'IllegalArgumentException',
      'URLDecoder: Illegal hex characters in escape (%) pattern',
      `A % in ${describe(text)} is not followed by two hexadecimal digits. The sign itself is %25.`,
    );
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => charset.decode(hexToBytes(run.replaceAll('%', ''))));
}

function partOf({ name }: NamedValue, part: string): string | null {
  const parts = PARTS.exec(name)?.groups ?? {};
  // What follows `mailto:` has no parts.
  if (parts.scheme && parts.authority === undefined && !parts.path?.startsWith('/') && /path|query/.test(part))
    return null;
  return parts[part] ?? (parts.authority && AUTHORITY.exec(parts.authority)?.groups?.[part]) ?? null;
}

function uri(
  text: string,
  exception: 'URISyntaxException' | 'IllegalArgumentException' = 'URISyntaxException',
): NamedValue {
  const illegal = ILLEGAL.exec(text);
  return illegal
    ? fail(
        exception,
        `Illegal character at index ${illegal.index}: ${text}`,
        `An address cannot hold the ${JSON.stringify(illegal[0])} in ${describe(text)}. Encode it with URLEncoder.`,
      )
    : new NamedValue('URI', text);
}

function url(text: string): NamedValue {
  if (/^(?:https?|ftp|file|mailto):/i.test(text.trim())) return new NamedValue('URL', text.trim());
  const [, scheme] = /^([a-z][a-z\d+.-]*):/i.exec(text) ?? [];
  return fail(
    'MalformedURLException',
    scheme ? `unknown protocol: ${scheme}` : `no protocol: ${text}`,
    `Expected an address such as https://example.com, but found ${describe(text)}.`,
  );
}

function partRows(names: Readonly<Record<string, string>>, isDecoded = false): Row<NamedValue>[] {
  return Object.entries(names).map(([getter, part]) => [
    `get${getter}() -> String`,
    `Its ${part}${isDecoded ? ', without percent escapes' : ''}, or null.`,
    (self) => {
      const text = partOf(self, part);
      return text !== null && isDecoded ? percentDecode(text) : text;
    },
  ]);
}

const PORT: Row<NamedValue> = ['getPort() -> Number', 'Its port, or -1.', (self) => Number(partOf(self, 'port') || -1)];

export const ADDRESS_TABLES: readonly MethodTable[] = [
  statics('URI', [
    ['new(String address) -> URI', 'An address.', (_, call) => uri(call.text(0))],
    ['create(String address) -> URI', 'An address.', (_, call) => uri(call.text(0), 'IllegalArgumentException')],
  ]),
  statics('URL', [['new(String address) -> URL', 'An address. It cannot be opened.', (_, call) => url(call.text(0))]]),
  methods('CharSequence', textOf, [
    ['toURI() -> URI', 'As an address.', (self) => uri(self)],
    ['toURL() -> URL', 'As an address. It cannot be opened.', url],
  ]),
  methods('URI', instance(NamedValue), [
    PORT,
    ...partRows({ Scheme: 'scheme', Host: 'host', RawPath: 'path', RawQuery: 'query', RawFragment: 'fragment' }),
    ...partRows({ Authority: 'authority', UserInfo: 'user', Path: 'path', Query: 'query', Fragment: 'fragment' }, true),
    ['isAbsolute() -> Boolean', 'Whether it has a scheme.', (self) => partOf(self, 'scheme') !== null],
  ]),
  methods('URL', instance(NamedValue), [
    PORT,
    ...partRows({
      Host: 'host',
      Authority: 'authority',
      UserInfo: 'user',
      Path: 'path',
      Query: 'query',
      Ref: 'fragment',
    }),
    ['getProtocol() -> String', 'Its scheme.', (self) => partOf(self, 'scheme')?.toLowerCase() ?? null],
    ['toURI() -> URI', 'As a URI.', (self) => uri(self.name)],
  ]),
  statics('URLEncoder', [
    [
      'encode(String text, Object charset?) -> String',
      'As a value in a form or a query. A space is +.',
      (_, call) => urlEncode(call),
    ],
  ]),
  statics('URLDecoder', [
    [
      'decode(String text, Object charset?) -> String',
      'A value of a form or a query, as plain text.',
      (_, call) => percentDecode(call.text(0).replaceAll('+', ' '), charsetAt(call, 1)),
    ],
  ]),
];
