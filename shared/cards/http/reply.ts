// From a reply to the HTTP card's outputs.
import type { HttpReply } from '../../runtime/effects.ts';
import { RunError } from '../../runtime/errors.ts';
import type { Limits } from '../../runtime/limits.ts';
import { parseJson } from '../../values/json.ts';
import { JsonError } from '../../values/json-error.ts';
import { shorten } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Outputs } from '../definition.ts';

const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;
const QUOTED_LENGTH = 500;

interface ReplyOptions {
  /** The method and address, for messages. */
  readonly asked: string;
  readonly allowErrors: boolean;
  readonly limits: Limits;
}

type ReplyOutputs = Outputs<'statusCode' | 'headers' | 'body' | 'data' | 'success' | 'message'>;

export function readReply(reply: HttpReply, { asked, allowErrors, limits }: ReplyOptions): ReplyOutputs {
  const { status, statusText, headers, body } = reply;
  const success = status >= 200 && status < 300;
  if (!success && !allowErrors) {
    const quoted = shorten(body.trim(), QUOTED_LENGTH);
    throw new RunError(`${asked} answered ${`${status} ${statusText}`.trim()}${quoted ? `: ${quoted}` : '.'}`);
  }
  let data: Value = body.trim() === '' ? null : body;
  if (data !== null && JSON_TYPE.test(headers['content-type'] ?? '')) {
    try {
      data = parseJson(body, limits);
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      // Error pages are often mislabelled, and the flow asked to see them.
      if (success) throw new RunError(`The reply to ${asked} cannot be read as JSON. ${error.message}.`);
    }
  }
  return { statusCode: status, headers, body, data, success, message: statusText };
}
