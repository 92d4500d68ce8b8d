// Builds a request's address, in which data stays data.
import { RunError } from '../runtime/errors.ts';
import { mismatch } from '../types/convert.ts';
import { toText } from '../values/text.ts';
import { isList, type ValueObject } from '../values/value.ts';

const IN_AUTHORITY = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*$/i;
const AT_SEGMENT_START = /^[^?#]*\/$/;
const AROUND_QUERY = /^([^?#]*)(?:\?([^#]*))?/;
const LONE_SURROGATE = /\p{Cs}/gu;

export function encode(text: string): string {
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

/** `undefined` for a text that is no address, or one of another scheme. */
export function httpUrlOf(text: string, base?: string): URL | undefined {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url : undefined;
}

export function writeUrl(text: string, query: ValueObject): string {
  const url = httpUrlOf(text.trim());
  if (!url) {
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

/** With one slash between the two. A whole address stays as it is, and so does any without a base. */
export function joinUrl(base: string | undefined, path: string): string {
  if (!base || /^\s*https?:\/\//i.test(path)) return path;
  const [, start = '', query = ''] = AROUND_QUERY.exec(base.trim()) ?? [];
  const joined =
    path === '' || path.startsWith('?') ? start + path : `${start.replace(/\/$/, '')}/${path.replace(/^\/+/, '')}`;
  return query ? `${joined}${joined.includes('?') ? '&' : '?'}${query}` : joined;
}

export function withoutParameter(address: string, name: string): string {
  const [, start = '', query = ''] = AROUND_QUERY.exec(address) ?? [];
  const others = query.split('&').filter((pair) => pair !== '' && !new URLSearchParams(pair).has(name));
  return others.length === 0 ? start : `${start}?${others.join('&')}`;
}

/** For messages: a query or a user name often holds a key. */
export function withoutQuery(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname;
}
