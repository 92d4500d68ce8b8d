import { RunError } from '../../runtime/errors.ts';
import { after } from '../../runtime/step.ts';
import { ANY, single } from '../../types/field-type.ts';
import { defineCard } from '../definition.ts';
import { amountField, anyField, booleanField, choiceField, objectField, textField } from '../fields.ts';
import { readReply } from './reply.ts';
import { writeBody, writeHeaders } from './request-parts.ts';
import { escapeInUrl, withoutQuery, writeUrl } from './url.ts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'] as const;

/** A small shop that Flowdeck answers for itself, so that examples need no network. */
export const SAMPLE_API = 'https://shop.flowdeck.example';

export const request = defineCard({
  brick: 'http.request',
  title: 'HTTP request',
  help: `Calls a web service, and parses its JSON reply. To try it without a network, use ${SAMPLE_API}/orders.`,
  defaultId: 'request',
  keywords: 'api fetch get post rest call url action',
  headers: { inputs: 'Request', outputs: 'Response' },
  inputs: {
    url: {
      ...textField('The address. A value that a template puts after its start is percent-encoded.'),
      escape: escapeInUrl,
    },
    method: choiceField('The HTTP method.', METHODS, 'GET'),
    query: objectField('Added to the address. A list repeats its key, and null is left out.', {}),
    headers: objectField('Request headers. One that is null is left out.', {}),
    body: anyField('A text is sent as it is, anything else as JSON. GET and HEAD send none.', null),
    timeoutSeconds: amountField("How long to wait for the whole reply. 0 waits until the flow's own time limit.", 0),
    allowErrors: booleanField('Whether a status outside 2xx is a reply like any other, and not a failure.', false),
  },
  outputs: {
    statusCode: { type: single('number'), help: 'The status of the reply.' },
    headers: { type: single('object'), help: 'The headers of the reply, named in lower case.' },
    body: { type: single('string'), help: 'The reply as text.' },
    data: { type: ANY, help: 'The reply, parsed if it is JSON; null if it is empty.' },
    success: { type: single('boolean'), help: 'Whether the status is 2xx.' },
    message: { type: single('string'), help: 'The status in words.' },
  },
  example: {
    inputs: { url: `${SAMPLE_API}/health` },
    gives: {
      statusCode: 200,
      headers: { 'content-type': 'application/json' },
      body: '{"open":true}',
      data: { open: true },
      success: true,
      message: 'OK',
    },
  },
  run({ url, method, query, headers, body, timeoutSeconds, allowErrors }, { effects, budget }) {
    const address = writeUrl(url, query);
    const content = method === 'GET' || method === 'HEAD' ? undefined : writeBody(body);
    const answer = effects.http({
      method,
      url: address,
      headers: { ...content?.headers, ...writeHeaders(headers) },
      body: content?.text ?? null,
      timeoutSeconds: timeoutSeconds || null,
    });
    return after(answer, (outcome) => {
      const asked = `${method} ${withoutQuery(address)}`;
      if ('failure' in outcome) throw new RunError(`${asked} failed: ${outcome.failure}`);
      return readReply(outcome, { asked, allowErrors, limits: budget.limits });
    });
  },
});
