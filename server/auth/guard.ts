// Judges where a request comes from, by its headers alone.
import type { IncomingHttpHeaders } from 'node:http';
import { isLoopback } from '../outbound/address-policy.ts';

const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto', 'x-real-ip', 'via'];
const HOST = /^(\[[\da-f:.]+\]|[\w.-]+)(?::\d+)?$/i;

/**
 * Without accounts, whoever reaches the API may do anything. It is therefore kept to this machine's own user: not a page
 * of another site (Origin), not a name that was pointed at this machine (Host), and not a proxy's clients.
 */
export function refusalOfOutsider(headers: IncomingHttpHeaders): string | undefined {
  const { host = '', origin } = headers;
  const hostname = HOST.exec(host)?.[1];
  if (hostname === undefined || !isLoopback(hostname)) {
    return `Flowdeck answers only on a loopback address such as localhost, and not for the Host "${host}".`;
  }
  if (origin !== undefined && origin.toLowerCase() !== `http://${host.toLowerCase()}`) {
    return otherSite(origin);
  }
  const proxyHeader = PROXY_HEADERS.find((name) => headers[name] !== undefined);
  return proxyHeader && `Flowdeck has no accounts, and does not answer what a proxy forwards (${proxyHeader}).`;
}

/** A page of another site may link here, and no more. It must not act with the cookie of whoever reads it. */
export function refusalOfOtherSite(
  { method, headers }: { readonly method: string; readonly headers: IncomingHttpHeaders },
  publicUrl: string | undefined,
): string | undefined {
  const { host = '', origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  if (origin !== undefined && !ownOrigins(host.toLowerCase(), publicUrl).includes(origin.toLowerCase())) {
    return `${otherSite(origin)} Behind a proxy, set FLOWDECK_PUBLIC_URL.`;
  }
  const isLink = method === 'GET' && destination === 'document';
  if (site === 'none' || site === 'same-origin' || isLink) return undefined;
  return `Flowdeck does not answer pages of another site (Sec-Fetch-Site: ${site}).`;
}

/** Only the setting tells whether a proxy speaks TLS. */
function ownOrigins(host: string, publicUrl: string | undefined): readonly string[] {
  if (publicUrl?.endsWith(`//${host}`)) return [publicUrl];
  return [`http://${host}`, `https://${host}`, ...(publicUrl ? [publicUrl] : [])];
}

function otherSite(origin: string): string {
  return `Flowdeck does not answer pages of another site, such as the Origin "${origin}".`;
}
