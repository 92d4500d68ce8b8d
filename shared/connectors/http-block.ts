// What `connector.http { }` and `context.http { }` do with the settings of their block. Neither throws on a failed request.

import { choiceField } from '../cards/fields.ts';
import { type HttpOutcome, type HttpRequest, isSuccess } from '../http/message.ts';
import { describeOutcome, RETURN_TYPES, type Response, readReply } from '../http/reply.ts';
import { METHODS, type RequestSettings, writeRequest } from '../http/request.ts';
import { sendWithRetries } from '../http/retries.ts';
import { joinUrl } from '../http/url.ts';
import type { Effects, HttpService } from '../runtime/effects.ts';
import { Halt, locatedMessage, RunError } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import type { ValueObject } from '../values/value.ts';
import { runScript, type Stage } from './run-script.ts';
import { AMOUNT, MAP, routeIn, settingIn, TEXT } from './settings.ts';

/** For the script of a connector type. */
export function signInService(effects: Effects): HttpService {
  return {
    name: 'connector',
    async send(block): Promise<ValueObject> {
      const { request, outcome } = await send({ ...block, returnType: 'text' }, effects);
      const msg = isSuccess(outcome) ? null : describeOutcome(request, outcome);
      if ('failure' in outcome) return { status: 0, body: null, headers: {}, msg };
      return { status: outcome.status, body: outcome.body, headers: outcome.headers, msg };
    },
  };
}

/** For the script of an action. */
export function actionService(effects: Effects, stage: Stage): HttpService {
  return {
    name: 'context',
    async send(block): Promise<ValueObject> {
      const { settings, request, outcome } = await send(block, effects);
      const response = responseOf(request, outcome, settings.returnType, stage.budget.limits);
      const script = settingIn(block, 'resultScriptCode', TEXT);
      if (script === '' || !response.success) return response;
      const data = await runScript(script, { body: response.body }, stage).catch((error: unknown) => {
        if (!(error instanceof RunError) || error instanceof Halt) throw error;
        throw new RunError(`In "resultScriptCode": ${locatedMessage(error)}`);
      });
      return { ...response, data };
    },
  };
}

export function responseOf(
  request: HttpRequest,
  outcome: HttpOutcome,
  returnType: RequestSettings['returnType'],
  limits: Limits,
): Response {
  const { status = 0, headers = {}, body = '' } = 'failure' in outcome ? {} : outcome;
  try {
    const response = readReply(request, outcome, { returnType, allowErrors: true, limits });
    return response.success ? response : { ...response, message: describeOutcome(request, outcome) };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return { statusCode: status, headers, body, data: null, success: false, message: error.message };
  }
}

interface Sent {
  readonly settings: RequestSettings;
  readonly request: HttpRequest;
  readonly outcome: HttpOutcome;
}

async function send(block: ValueObject, effects: Effects): Promise<Sent> {
  const url = joinUrl(settingIn(block, 'baseUrl', TEXT) || effects.baseUrl, settingIn(block, 'path', TEXT));
  if (!/^\s*https?:\/\//i.test(url)) {
    throw new RunError(
      `The request needs a "baseUrl" that starts with http:// or https://, but its address is "${url.split('?')[0]}".`,
    );
  }
  const settings: RequestSettings = {
    ...routeIn(block),
    url,
    method: settingIn(block, 'method', choiceField('', METHODS, 'GET')),
    query: settingIn(block, 'queryParams', MAP),
    headers: settingIn(block, 'headers', MAP),
    body: block.body ?? null,
    contentType: settingIn(block, 'contentType', TEXT),
    returnType: settingIn(block, 'returnType', choiceField('', RETURN_TYPES, 'auto')),
    timeoutSeconds: settingIn(block, 'timeoutSeconds', AMOUNT),
  };
  const request = writeRequest(settings);
  return { settings, request, outcome: await sendWithRetries(request, settingIn(block, 'retries', AMOUNT), effects) };
}
