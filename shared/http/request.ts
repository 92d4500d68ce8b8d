// From what a card or a script says of a request, to the request.
import { mismatch } from '../types/convert.ts';
import type { Value, ValueObject } from '../values/value.ts';
import { writeBody } from './body.ts';
import { writeHeaders } from './headers.ts';
import type { HttpRequest, Route } from './message.ts';
import type { ReplyFormat } from './reply.ts';
import { httpUrlOf, writeUrl } from './url.ts';

export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'TRACE'] as const;

const METHODS_WITHOUT_BODY = ['GET', 'HEAD', 'TRACE'];
const KEPT_AS = { auto: undefined, file: 'file', json: 'text', xml: 'text', html: 'text', text: 'text' } as const;

export interface RouteSettings {
  readonly proxyHost: string;
  /** 0 for that of the host's address. */
  readonly proxyPort: number;
  readonly ignoreSSL: boolean;
}

export interface RequestSettings extends RouteSettings {
  readonly method: string;
  readonly url: string;
  readonly query: ValueObject;
  readonly headers: ValueObject;
  readonly body: Value;
  readonly contentType: string;
  readonly returnType: ReplyFormat;
  readonly timeoutSeconds: number;
}

export function writeRequest(settings: RequestSettings): HttpRequest {
  const { method, contentType } = settings;
  const headers = writeHeaders(settings.headers);
  const statedType = contentType || (headers['content-type'] ?? '');
  const content = METHODS_WITHOUT_BODY.includes(method) ? undefined : writeBody(settings.body, statedType);
  return {
    method,
    url: writeUrl(settings.url, settings.query),
    headers: content ? { ...headers, ...writeHeaders({ 'content-type': content.type }) } : headers,
    body: content?.body ?? null,
    timeoutSeconds: settings.timeoutSeconds || null,
    isTypeGuessed: content && !statedType,
    keepsAs: KEPT_AS[settings.returnType],
    ...writeRoute(settings),
  };
}

export function writeRoute({ proxyHost, proxyPort, ignoreSSL }: RouteSettings): Route {
  const host = proxyHost.trim();
  const trust = ignoreSSL ? { trustsAnyCertificate: true } : {};
  if (host === '') return trust;
  const proxy = httpUrlOf(host.includes('://') ? host : `http://${host}`);
  if (!proxy) {
    throw mismatch('"proxyHost"', 'the name or address of an HTTP proxy', host.replace(/[^/]*@/, '')).inField(
      'proxyHost',
    );
  }
  if (!Number.isInteger(proxyPort) || proxyPort < 0 || proxyPort > 65_535) {
    throw mismatch('"proxyPort"', 'a port from 1 to 65535', proxyPort).inField('proxyPort');
  }
  if (proxyPort > 0) proxy.port = String(proxyPort);
  return { ...trust, proxy: proxy.href };
}
