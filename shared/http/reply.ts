// From a reply to the values that a flow gets.
import { UnreadableFile } from '../formats/decode.ts';
import { parseXml } from '../formats/xml.ts';
import { RunError } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import { parseJson } from '../values/json.ts';
import { JsonError } from '../values/json-error.ts';
import { shorten } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { type Headers, type HttpOutcome, type HttpReply, type HttpRequest, isSuccess, mediaTypeOf } from './message.ts';
import { withoutQuery } from './url.ts';

export const RETURN_TYPES = ['auto', 'json', 'xml', 'html', 'text', 'file'] as const;
export type ReplyFormat = (typeof RETURN_TYPES)[number];

const QUOTED_LENGTH = 500;

export type Response = {
  readonly statusCode: number;
  readonly headers: Headers;
  readonly body: string;
  readonly data: Value;
  readonly success: boolean;
  readonly message: string;
};

type Asked = Pick<HttpRequest, 'method' | 'url'>;

export interface Reading {
  readonly returnType: ReplyFormat;
  readonly allowErrors: boolean;
  readonly limits: Limits;
}

/** @throws RunError for a failure, a body that cannot be parsed, or a status that is not allowed. */
export function readReply(request: HttpRequest, outcome: HttpOutcome, reading: Reading): Response {
  if ('failure' in outcome || !(isSuccess(outcome) || reading.allowErrors)) {
    throw new RunError(describeOutcome(request, outcome));
  }
  const { status, statusText, headers, body } = outcome;
  const data = dataOf(request, outcome, reading);
  return { statusCode: status, headers, body, data, success: isSuccess(outcome), message: statusText };
}

/** What the service said, in a sentence. */
export function describeOutcome(request: Asked, outcome: HttpOutcome): string {
  if ('failure' in outcome) return `${asked(request)} failed: ${outcome.failure}`;
  const quoted = shorten(outcome.body.trim(), QUOTED_LENGTH);
  return `${asked(request)} answered ${`${outcome.status} ${outcome.statusText}`.trim()}${quoted ? `: ${quoted}` : '.'}`;
}

function asked({ method, url }: Asked): string {
  return `${method} ${withoutQuery(url)}`;
}

function dataOf(request: HttpRequest, reply: HttpReply, { returnType, limits }: Reading): Value {
  const { body, file, headers } = reply;
  if (file) return file;
  if (body.trim() === '') return null;
  const isByHeader = returnType === 'auto' || !isSuccess(reply);
  const format = isByHeader ? formatOf(headers['content-type'], returnType) : returnType;
  try {
    if (format === 'json') return parseJson(body, limits);
    return format === 'xml' ? parseXml(body, limits) : body;
  } catch (error) {
    if (!(error instanceof JsonError || error instanceof UnreadableFile)) throw error;
    // Error pages are often mislabelled, and the flow asked to see them.
    if (!isSuccess(reply)) return body;
    const reason = error.message.replace(/^Not valid XML\. |\.$/g, '');
    throw new RunError(`The reply to ${asked(request)} cannot be read as ${format.toUpperCase()}. ${reason}.`);
  }
}

function formatOf(contentType: string | undefined, otherwise: ReplyFormat): ReplyFormat {
  const media = mediaTypeOf(contentType);
  if (/[/+]json$/.test(media)) return 'json';
  return /[/+]xml$/.test(media) && !media.includes('xhtml') ? 'xml' : otherwise;
}
