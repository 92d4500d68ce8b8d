// A pasted cURL command as the inputs of an HTTP card, with or without its credentials.
import { mapTexts, writeInput } from '../flow/input.ts';
import { type CurlRequest, readCurl } from '../http/curl.ts';
import { isSecretName } from '../http/shown.ts';
import { literalTemplate } from '../script/template.ts';
import { fromBase64 } from '../values/base64.ts';
import { mapValues, type ValueObject } from '../values/value.ts';
import { API_KEY, BASIC, BEARER } from './built-in.ts';
import type { Connector } from './model.ts';

export interface PastedRequest {
  readonly inputs: ValueObject;
  readonly notes: readonly string[];
  /** Present if the command has credentials that a built-in connector type can send. */
  readonly moved?: {
    /** Named after the host. */
    readonly connector: Connector;
    /** For a card that goes through that connector. */
    readonly inputs: ValueObject;
  };
}

type Credentials = Omit<Connector, 'name'> & { readonly rest: CurlRequest };

/** @throws RunError */
export function cardOfCurl(command: string): PastedRequest {
  const request = readCurl(command);
  const pasted = { inputs: inputsOf(request), notes: request.notes };
  const [, baseUrl = '', host = '', path = ''] = /^(https?:\/\/([^/?]+))(.*)/is.exec(request.url) ?? [];
  const found = credentialsIn(request);
  if (!found || !URL.canParse(baseUrl)) return pasted;
  const connector = {
    name: host.replace(/^(?:www|api)\./, ''),
    type: found.type,
    parameters: { baseUrl, ...found.parameters },
  };
  return { ...pasted, moved: { connector, inputs: inputsOf({ ...found.rest, url: path || '/' }) } };
}

function inputsOf({ url, query, headers, others }: CurlRequest): ValueObject {
  const filled = Object.entries({ query, headers }).filter(([, value]) => Object.keys(value).length > 0);
  return mapValues({ url, ...Object.fromEntries(filled), ...others }, (value) =>
    writeInput({ form: 'value', value: mapTexts(value, literalTemplate) }),
  );
}

/** An authorization goes before a key, and a key before a cookie. */
function credentialsIn(request: CurlRequest): Credentials | undefined {
  const rank = (name: string): number =>
    ['authorization', '', 'cookie'].indexOf(/^(?:authorization|cookie)$/i.test(name) ? name.toLowerCase() : '');
  const [header] = Object.keys(request.headers)
    .filter(isSecretName)
    .sort((one, other) => rank(one) - rank(other));
  if (header !== undefined) {
    const { [header]: value = '', ...headers } = request.headers;
    return { ...ofHeader(header, value), rest: { ...request, headers } };
  }
  const keyName = Object.keys(request.query).find(isSecretName);
  if (keyName === undefined) return undefined;
  const { [keyName]: key = null, ...query } = request.query;
  return { type: API_KEY.name, parameters: { place: 'query', keyName, key }, rest: { ...request, query } };
}

function ofHeader(keyName: string, key: string): Omit<Connector, 'name'> {
  const [, scheme = '', token = ''] = (/^authorization$/i.test(keyName) && /^(\w+) +(.+)/.exec(key)) || [];
  if (scheme.toLowerCase() === 'bearer') return { type: BEARER.name, parameters: { token } };
  const [, username, password = ''] =
    (scheme.toLowerCase() === 'basic' && /^([^:]+):(.+)/s.exec(fromBase64(token) ?? '')) || [];
  // A user name without a password is a key, which only a password control keeps secret.
  if (username !== undefined) return { type: BASIC.name, parameters: { username, password } };
  return { type: API_KEY.name, parameters: { place: 'header', keyName, key } };
}
