// What a reply's bytes are: a text in some character set, or a file.

import { isUtf8 } from 'node:buffer';
import querystring from 'node:querystring';
import { decodeAs } from '#shared/formats/charsets.ts';
import { decodeFile, UnreadableFile } from '#shared/formats/decode.ts';
import { type Headers, mediaTypeOf } from '#shared/http/message.ts';

const TEXT_TYPE = /^text\/|[/+.-](?:json|xml|yaml|javascript|urlencoded|ndjson|jsonl|csv|graphql)$/;
const FILE_TYPE = /^(?:image|audio|video|font)\/|\/(?:pdf|zip|gzip)$/;
const DECLARED = /^<\?xml[^>]*encoding=["']([\w.-]+)|<meta[^>]*charset=["']?([\w.-]+)/i;
const SNIFFED_BYTES = 1024;

/** Where the type does not say, the bytes do. */
export function isText(bytes: Buffer, contentType: string | undefined): boolean {
  const media = mediaTypeOf(contentType);
  if (FILE_TYPE.test(media)) return false;
  return TEXT_TYPE.test(media) || /charset=/i.test(contentType ?? '') || (isUtf8(bytes) && !bytes.includes(0));
}

/**
 * By its byte-order mark, else its header, else what an XML or HTML document says of itself, else as a file is.
 * @throws UnreadableFile if nothing names its character set, and its bytes do not tell.
 */
export function textOf(bytes: Buffer, contentType = ''): string {
  const head = bytes.toString('latin1', 0, SNIFFED_BYTES);
  const marked = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be', '\xef\xbb': 'utf-8' }[head.slice(0, 2)];
  const [, inXml, inHtml] = (/xml|html/i.test(contentType) && DECLARED.exec(head)) || [];
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  const declared = (inXml ?? inHtml)?.replace(/^utf-16.*/i, 'utf-8');
  const charset = marked ?? /;\s*charset="?([\w:.-]+)/i.exec(contentType)?.[1] ?? declared;
  try {
    if (charset) return decodeAs(bytes, charset);
  } catch {
    // One that is unknown says no more than none.
  }
  return isUtf8(bytes) ? decodeAs(bytes, 'utf-8') : decodeFile(bytes).text;
}

/** For a reply, which cannot be refused: what makes no sense becomes U+FFFD. */
export function lenientTextOf(bytes: Buffer, contentType: string | undefined): string {
  try {
    return textOf(bytes, contentType);
  } catch (error) {
    if (error instanceof UnreadableFile) return decodeAs(bytes, 'utf-8');
    throw error;
  }
}

/** The one that the service gives, or else the end of the address. */
export function fileNameOf(url: string, { 'content-disposition': disposition = '' }: Headers): string {
  const [, encoded] = /filename\*\s*=\s*"?utf-8'[^']*'([^;"]+)/i.exec(disposition) ?? [];
  const [, inQuotes, bare] = /filename\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]+))/i.exec(disposition) ?? [];
  const plain = Buffer.from(inQuotes?.replaceAll('\\"', '"') ?? bare ?? '', 'latin1');
  if (encoded === undefined && plain.length > 0) return plain.toString(isUtf8(plain) ? 'utf8' : 'latin1');
  return querystring.unescape(encoded ?? new URL(url).pathname.split('/').at(-1) ?? '');
}
