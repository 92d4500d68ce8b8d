// All outbound traffic goes through here: time limits, redirects and the address policy.
import { lookup } from 'node:dns';
import { STATUS_CODES } from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import querystring from 'node:querystring';
import { Agent } from 'undici';
import { LONGEST_TIMER_MS } from '#shared/engine/run.ts';
import type { HttpOutcome, HttpReply, HttpRequest } from '#shared/runtime/effects.ts';
import type { Settings } from '../settings.ts';
import { refusalOfAddress, withoutBrackets } from './address-policy.ts';
import { explainNetworkError } from './network-error.ts';
import { readBody } from './read-body.ts';
import { redirected } from './redirect.ts';

const MOST_REDIRECTS = 10;
const CONNECTIONS_PER_ORIGIN = 256;
const DEFAULT_HEADERS = { accept: '*/*', 'accept-encoding': 'gzip, deflate, br', 'user-agent': 'Flowdeck' };

type ClientSettings = Pick<Settings, 'limits' | 'allowedAddresses'>;

export class OutboundClient {
  private readonly agent: Agent;

  constructor(private readonly settings: ClientSettings) {
    // The card's and the flow's time limits are the only ones.
    const timeouts = { headersTimeout: 0, bodyTimeout: 0 };
    this.agent = new Agent({ ...timeouts, connections: CONNECTIONS_PER_ORIGIN, connect: { lookup: this.lookUp } });
  }

  /** Rejects only with the reason of `stopped`. Any other failure is an outcome. */
  async send(request: HttpRequest, stopped: AbortSignal): Promise<HttpOutcome> {
    stopped.throwIfAborted();
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const { timeoutSeconds } = request;
    const timer = timeoutSeconds && setTimeout(abort, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
    stopped.addEventListener('abort', abort);
    try {
      return await this.follow(request, controller.signal);
    } catch (error) {
      stopped.throwIfAborted();
      const timedOut = controller.signal.aborted;
      return {
        failure: timedOut ? `no whole reply within the time limit of ${timeoutSeconds} s.` : explainNetworkError(error),
      };
    } finally {
      stopped.removeEventListener('abort', abort);
      if (timer) clearTimeout(timer);
    }
  }

  private async follow(first: HttpRequest, signal: AbortSignal): Promise<HttpReply> {
    let request = first;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const reply = await this.exchange(request, signal);
      const next = redirected(request, reply);
      if (!next) return reply;
      request = next;
    }
    throw new Error(`it was redirected more than the limit of ${MOST_REDIRECTS} times.`);
  }

  private async exchange({ method, url, headers, body }: HttpRequest, signal: AbortSignal): Promise<HttpReply> {
    const { origin, hostname, pathname, search, username, password } = new URL(url);
    // An address that is written out is never looked up.
    const host = withoutBrackets(hostname);
    const refusal = isIP(host) ? refusalOfAddress(host, this.settings.allowedAddresses) : undefined;
    if (refusal) throw new Error(refusal);

    const credentials = username || password ? { authorization: basicAuthorization(username, password) } : {};
    const sent = { ...DEFAULT_HEADERS, ...credentials, ...headers };
    const reply = await this.agent.request({ origin, path: pathname + search, method, headers: sent, body, signal });
    const received = Object.fromEntries(
      Object.entries(reply.headers).map(([name, value = '']) => [
        name,
        Array.isArray(value) ? value.join(', ') : value,
      ]),
    );
    return {
      status: reply.statusCode,
      statusText: STATUS_CODES[reply.statusCode] ?? '',
      headers: received,
      body: await readBody(reply.body, received, this.settings.limits.bodyBytes),
    };
  }

  private readonly lookUp: LookupFunction = (hostname, options, callback) => {
    lookup(hostname, options, (error, found, family) => {
      if (error) return callback(error, found, family);
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      const refusal = addresses
        .map((address) => refusalOfAddress(address, this.settings.allowedAddresses))
        .find(Boolean);
      return callback(refusal ? new Error(refusal) : null, found, family);
    });
  };
}

/** Unlike `decodeURIComponent`, this takes a lone % as itself. */
function basicAuthorization(username: string, password: string): string {
  return `Basic ${Buffer.from(querystring.unescape(`${username}:${password}`)).toString('base64')}`;
}
