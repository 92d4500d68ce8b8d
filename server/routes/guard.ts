// There are no accounts, so whoever reaches the API may do anything. It is therefore kept to this machine's own user:
// not a page of another site (Origin), not a name that was pointed at this machine (Host), and not a proxy's clients.
import type { IncomingHttpHeaders } from 'node:http';
import { isLoopback } from '../outbound/address-policy.ts';

const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto', 'x-real-ip', 'via'];
const HOST = /^(\[[\da-f:.]+\]|[\w.-]+)(?::\d+)?$/i;

/** Why the request is refused, if it is. */
export function refusalOfCaller(headers: IncomingHttpHeaders): string | undefined {
  const { host = '', origin } = headers;
  const hostname = HOST.exec(host)?.[1];
  if (hostname === undefined || !isLoopback(hostname)) {
    return `Flowdeck answers only on a loopback address such as localhost, and not for the Host "${host}".`;
  }
  if (origin !== undefined && origin.toLowerCase() !== `http://${host.toLowerCase()}`) {
    return `Flowdeck does not answer pages of another site, such as the Origin "${origin}".`;
  }
  const proxyHeader = PROXY_HEADERS.find((name) => headers[name] !== undefined);
  return proxyHeader && `Flowdeck has no sign-in, and does not answer what a proxy forwards (${proxyHeader}).`;
}
