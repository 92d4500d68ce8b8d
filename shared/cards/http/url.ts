// Builds a request's address, in which data stays data.
import { RunError } from '../../runtime/errors.ts';
import { mismatch } from '../../types/convert.ts';
import { toText } from '../../values/text.ts';
import { isList, type ValueObject } from '../../values/value.ts';

const IN_AUTHORITY = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*$/i;
const AT_SEGMENT_START = /^[^?#]*\/$/;
const LONE_SURROGATE = /\p{Cs}/gu;

function encode(text: string): string {
  return encodeURIComponent(text.replace(LONE_SURROGATE, '\ufffd'));
}

/** Encodes what a template puts into an address after `before`, so that it stays one segment or one query value. */
export function escapeInUrl(text: string, before: string): string {
  if (before === '') return text;
  if (IN_AUTHORITY.test(before)) return text.split(':').map(encode).join(':');
  // No spelling of these survives: every URL parser resolves them, also when percent-encoded.
  if ((text === '.' || text === '..') && AT_SEGMENT_START.test(before)) {
    throw new RunError(`The value "${text}" cannot stand as a segment of an address.`);
  }
  return encode(text);
}

export function writeUrl(text: string, query: ValueObject): string {
  const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw mismatch('Input "url"', 'an address that starts with http:// or https://', text).inField('url');
  }
  const pairs = Object.entries(query).flatMap(([key, value]) =>
    (isList(value) ? value : [value])
      .filter((each) => each !== null)
      .map((each) => `${encode(key)}=${encode(toText(each))}`),
  );
  if (pairs.length > 0) url.search = [url.search.slice(1), ...pairs].filter(Boolean).join('&');
  url.hash = '';
  return url.href;
}

/** For messages: a query or a user name often holds a key. */
export function withoutQuery(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname;
}
