// Adds what a connector's script returned to the requests of its actions.
import { writeHeaders } from '../http/headers.ts';
import type { HttpRequest } from '../http/message.ts';
import { writeRoute } from '../http/request.ts';
import { writeUrl } from '../http/url.ts';
import type { ValueObject } from '../values/value.ts';
import { MAP, routeIn, settingIn, TEXT } from './settings.ts';

export function baseUrlOf(instance: ValueObject): string {
  return settingIn(instance, 'baseUrl', TEXT).trim();
}

export function isOwnOrigin(url: string, instance: ValueObject): boolean {
  const base = baseUrlOf(instance);
  return URL.canParse(base) && new URL(base).origin === new URL(url).origin;
}

/** Only the connector's own origin gets its credentials. What a request says itself goes first. */
export function withCredentials(request: HttpRequest, instance: ValueObject): HttpRequest {
  const { proxy, trustsAnyCertificate } = writeRoute(routeIn(instance));
  const routed = { ...request, proxy: request.proxy ?? proxy };
  if (!isOwnOrigin(request.url, instance)) return routed;
  const { searchParams } = new URL(request.url);

  const headers = writeHeaders(settingIn(instance, 'headers', MAP));
  const type = request.isTypeGuessed && typeof request.body === 'string' ? headers['content-type'] : undefined;
  const query = Object.entries(settingIn(instance, 'queryParam', MAP)).filter(([name]) => !searchParams.has(name));
  return {
    ...routed,
    url: writeUrl(request.url, Object.fromEntries(query)),
    headers: { ...headers, ...request.headers, ...(type && { 'content-type': type }) },
    trustsAnyCertificate: request.trustsAnyCertificate ?? trustsAnyCertificate,
  };
}
