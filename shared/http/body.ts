// A value as the body of a request.
import { mismatch } from '../types/convert.ts';
import { isStoredFile } from '../values/file.ts';
import { stringifyJson } from '../values/json.ts';
import { toText } from '../values/text.ts';
import { isContainer, isList, isObject, type Value, type ValueObject } from '../values/value.ts';
import { type Body, mediaTypeOf, type Part } from './message.ts';
import { encode } from './url.ts';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
const TEXT = 'text/plain; charset=utf-8';

const SHORT_TYPES = new Map([
  ['json', JSON_TYPE],
  ['x-www-form-urlencoded', FORM],
  ['form', FORM],
  ['form-data', MULTIPART],
  ['multipart', MULTIPART],
  ['xml', 'application/xml'],
  ['text', TEXT],
  ['raw', TEXT],
  ['binary', 'application/octet-stream'],
]);

export interface Content {
  readonly body: Body;
  readonly type: string;
}

/** @param stated A content type, or its short name. Empty to go by the value. */
export function writeBody(value: Value, stated: string): Content | undefined {
  if (value === null) return undefined;
  const type = SHORT_TYPES.get(stated.trim().toLowerCase()) ?? stated.trim();
  const media = mediaTypeOf(type);
  if (typeof value === 'string') return { body: value, type: type || TEXT };
  if (media === FORM) return { body: fieldsOf(value, media).map(formField).join('&'), type };
  if (media === MULTIPART) return { body: { parts: fieldsOf(value, media) }, type: MULTIPART };
  if (isStoredFile(value)) return { body: { file: value }, type: type || value.contentType };
  if (isList(value) && /[/-](?:nd-?json|jsonl)$/.test(media)) {
    return { body: value.map((item) => `${stringifyJson(item)}\n`).join(''), type };
  }
  if (isContainer(value) && /[/+]xml$|^text\/(?:csv|html)$/.test(media)) throw misfit(`text, to go as ${media}`, value);
  return { body: stringifyJson(value), type: type || JSON_TYPE };
}

function fieldsOf(value: Value, media: string): Part[] {
  if (!isObject(value) || isStoredFile(value)) throw misfit(`an object of fields, to go as ${media}`, value);
  return flattened(value, (key) => key, media === FORM);
}

/** A list repeats its name. In a form, the fields of an object are `name[field]`; in a multipart body it is JSON. */
function flattened(object: ValueObject, nameOf: (key: string) => string, isForm: boolean): Part[] {
  return Object.entries(object).flatMap(([key, field]) =>
    (isList(field) ? field : [field]).flatMap((item, index): Part[] => {
      if (item === null) return [];
      if (isStoredFile(item)) return [[nameOf(key), item]];
      if (!isForm || !isObject(item)) return [[nameOf(key), toText(item)]];
      const outer = isList(field) ? `${nameOf(key)}[${index}]` : nameOf(key);
      return flattened(item, (inner) => `${outer}[${inner}]`, isForm);
    }),
  );
}

function formField([name, value]: Part): string {
  if (typeof value !== 'string') throw misfit(`sent as form-data, since "${name}" is a file`, value);
  return `${encode(name)}=${encode(value)}`.replaceAll('%20', '+');
}

function misfit(wanted: string, value: Value): Error {
  return mismatch('The body', wanted, value).inField('body');
}
