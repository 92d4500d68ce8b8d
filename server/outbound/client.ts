// All outbound traffic goes through here: time and size limits, redirects, proxies and the address policy.
import { STATUS_CODES } from 'node:http';
import querystring from 'node:querystring';
import { LONGEST_TIMER_MS } from '#shared/engine/run.ts';
import type { Headers, HttpOutcome, HttpReply, HttpRequest } from '#shared/http/message.ts';
import { type Files, fileValueOf } from '../file-value.ts';
import type { Settings } from '../settings.ts';
import { Agents } from './agents.ts';
import { fileNameOf, isText, lenientTextOf } from './content.ts';
import { failureOf } from './network-error.ts';
import { readBody } from './read-body.ts';
import { redirected } from './redirect.ts';
import { type WrittenRequest, writeBody } from './write-body.ts';

const MOST_REDIRECTS = 10;
const DEFAULT_HEADERS = { accept: '*/*', 'accept-encoding': 'gzip, deflate, br', 'user-agent': 'Flowdeck' };
/** The connection's own business. One that was copied from a browser would be wrong, or refused. */
const CONNECTION_HEADERS = /^(?:content-length|transfer-encoding|connection|keep-alive|upgrade|expect)$/;

type ClientSettings = Pick<Settings, 'limits' | 'allowedAddresses' | 'isExposed'>;

interface Received {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Buffer;
}

export class OutboundClient {
  private readonly agents: Agents;

  constructor(
    private readonly settings: ClientSettings,
    private readonly files: Files,
  ) {
    this.agents = new Agents(settings);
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
      return await this.follow(await writeBody(request, this.files, this.settings.limits.bodyBytes), controller.signal);
    } catch (error) {
      stopped.throwIfAborted();
      if (!controller.signal.aborted) return failureOf(error, request);
      return { failure: `no whole reply within the time limit of ${timeoutSeconds} s.`, mayPass: true };
    } finally {
      stopped.removeEventListener('abort', abort);
      if (timer) clearTimeout(timer);
    }
  }

  private async follow(first: WrittenRequest, signal: AbortSignal): Promise<HttpReply> {
    let request = first;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const received = await this.exchange(request, signal);
      const next = redirected(request, received);
      if (!next) return this.replyOf(request, received);
      request = next;
    }
    throw new Error(`it was redirected more than the limit of ${MOST_REDIRECTS} times.`);
  }

  private async exchange(request: WrittenRequest, signal: AbortSignal): Promise<Received> {
    const { method, url, body } = request;
    const { origin, pathname, search, username, password } = new URL(url);
    const credentials = username || password ? { authorization: basicAuthorization(username, password) } : {};
    const own = Object.entries(request.headers).filter(([name]) => !CONNECTION_HEADERS.test(name));
    const sent = { ...DEFAULT_HEADERS, ...credentials, ...Object.fromEntries(own) };
    const reply = await this.agents
      .to(url, request)
      .request({ origin, path: pathname + search, method, headers: sent, body, signal });
    const headers = Object.fromEntries(
      Object.entries(reply.headers).map(([name, value = '']) => [
        name,
        Array.isArray(value) ? value.join(', ') : value,
      ]),
    );
    return {
      status: reply.statusCode,
      headers,
      bytes: await readBody(reply.body, headers, this.settings.limits.bodyBytes),
    };
  }

  /** A reply outside 2xx is always text, so that it can be quoted. */
  private async replyOf({ url, keepsAs }: WrittenRequest, { status, headers, bytes }: Received): Promise<HttpReply> {
    const reply = { status, statusText: STATUS_CODES[status] ?? '', headers };
    const type = headers['content-type'];
    const isFile = keepsAs ? keepsAs === 'file' : bytes.length > 0 && !isText(bytes, type);
    if (!isFile || status >= 300) return { ...reply, body: lenientTextOf(bytes, type) };
    const file = fileValueOf(bytes, fileNameOf(url, headers), type ?? '');
    await this.files.addFile(file.id, bytes);
    return { ...reply, body: '', file };
  }
}

/** Unlike `decodeURIComponent`, this takes a lone % as itself. */
function basicAuthorization(username: string, password: string): string {
  return `Basic ${Buffer.from(querystring.unescape(`${username}:${password}`)).toString('base64')}`;
}
