import { readInput } from '../../flow/input.ts';
import { fetchPages, PAGING_STYLES } from '../../http/paging.ts';
import { RETURN_TYPES, type Response, readReply } from '../../http/reply.ts';
import { METHODS, type RequestSettings, writeRequest } from '../../http/request.ts';
import { sendWithRetries } from '../../http/retries.ts';
import { showUrl, withoutNamedSecrets } from '../../http/shown.ts';
import { escapeInUrl, joinUrl } from '../../http/url.ts';
import { after, type Step } from '../../runtime/step.ts';
import { ANY, listOf, single } from '../../types/field-type.ts';
import { toText } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type CardDefinition, defineCard } from '../definition.ts';
import { amountField, anyField, booleanField, choiceField, objectField, textField } from '../fields.ts';
import { PAGING_FIELDS, type PagingInputs, pagingOf } from './paging-fields.ts';
import { throughConnector } from './through-connector.ts';

/** A small shop that Flowdeck answers for itself, so that examples need no network. */
export const SAMPLE_API = 'https://shop.flowdeck.example';

const shownAddress = (value: Value): Value => (typeof value === 'string' ? showUrl(value) : value);

export const request: CardDefinition = defineCard({
  brick: 'http.request',
  title: 'HTTP request',
  help: `Calls a web service, and parses its reply. To try it without a network, use ${SAMPLE_API}/orders.`,
  defaultId: 'request',
  keywords: 'api fetch get post rest call url curl download upload paging',
  headers: { inputs: 'Request', outputs: 'Response' },
  inputs: {
    url: {
      ...textField('The address. A value that a template puts after its start is percent-encoded.'),
      escape: escapeInUrl,
      show: shownAddress,
    },
    method: choiceField('The HTTP method.', METHODS, 'GET'),
    query: {
      ...objectField('Added to the address. A list repeats its key, and null is left out.', {}),
      show: withoutNamedSecrets,
    },
    headers: { ...objectField('Request headers. One that is null is left out.', {}), show: withoutNamedSecrets },
    body: anyField('A text or a file is sent as it is, anything else as JSON. GET and HEAD send none.', null),
    contentType: textField('How to send the body: json, x-www-form-urlencoded, form-data, or any content type.', ''),
    returnType: choiceField('How to read the reply. With auto, its content type decides.', RETURN_TYPES, 'auto'),
    paging: choiceField('How to get to the next page. The items of all pages come as one list.', PAGING_STYLES, 'none'),
    timeoutSeconds: amountField("How long to wait for each reply. 0 waits until the flow's own time limit.", 0),
    retries: amountField('How often to try again after a network error, a 429 or a 5xx.', 0),
    allowErrors: booleanField('Whether a status outside 2xx is a reply like any other, and not a failure.', false),
    proxyHost: {
      ...textField('An HTTP proxy to go through: host, or http://user:password@host.', ''),
      show: shownAddress,
    },
    proxyPort: amountField("The proxy's port.", 0),
    ignoreSSL: booleanField("Whether to accept a certificate that cannot be trusted, such as a server's own.", false),
  },
  outputs: {
    statusCode: { type: single('number'), help: 'The status of the reply.' },
    headers: { type: single('object'), help: 'The headers of the reply, named in lower case.' },
    body: { type: single('string'), help: 'The reply as text; empty for a file.' },
    data: { type: ANY, help: 'The reply: parsed if it is JSON or XML, a file if it is no text, null if it is empty.' },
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
  tailor(card) {
    const { inputs, connector } = card;
    const written = readInput(inputs.paging ?? null);
    const plain = (written.form === 'value' && PAGED.get(toText(written.value).trim().toLowerCase())) || request;
    return connector ? throughConnector(plain, { ...card, connector }) : plain;
  },
  infer({ paging }, { error }) {
    if (!paging.value) error('paging', 'The paging must be written out, since it decides which inputs the card has.');
    return {};
  },
  run(inputs, { effects, budget }) {
    const { paging, retries, returnType, allowErrors } = inputs;
    const fetch = (settings: RequestSettings): Step<Response> => {
      const sent = writeRequest(settings);
      return after(sendWithRetries(sent, retries, effects), (outcome) =>
        readReply(sent, outcome, { returnType, allowErrors, limits: budget.limits }),
      );
    };
    const first: RequestSettings & PagingInputs = { ...inputs, url: joinUrl(effects.baseUrl, inputs.url) };
    return paging === 'none' ? fetch(first) : fetchPages(first, pagingOf(paging, first), budget, fetch);
  },
});

const PAGED = new Map(
  Object.entries(PAGING_FIELDS).map(([style, fields]): [string, CardDefinition] => {
    const inputs = Object.entries(request.inputs).flatMap((entry) =>
      entry[0] === 'paging' ? [entry, ...Object.entries(fields)] : [entry],
    );
    const outputs = {
      ...request.outputs,
      data: { type: listOf('*'), help: 'The items of all pages. The other outputs are those of the last reply.' },
      pages: { type: single('number'), help: 'How many pages gave the items.' },
      hasMore: { type: single('boolean'), help: 'Whether it stopped before the end, at maxPages or an allowed error.' },
    };
    return [style, { ...request, inputs: Object.fromEntries(inputs), outputs }];
  }),
);
