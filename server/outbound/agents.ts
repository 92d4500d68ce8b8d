// The pools of connections, one for each way to a service. All of them keep to the address policy.
import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, type Dispatcher, ProxyAgent } from 'undici';
import type { Route } from '#shared/http/message.ts';
import { RecentCache } from '#shared/runtime/recent-cache.ts';
import { type AddressPolicy, refusalOfAddress, withoutBrackets } from './address-policy.ts';

/** The card's and the flow's time limits are the only ones. */
const POOL = { headersTimeout: 0, bodyTimeout: 0, connections: 256 };
/** One that is let go closes its connections when they have been idle for a few seconds. */
const ROUTES_KEPT = 50;

export class Agents {
  private readonly known = new RecentCache<Dispatcher>(ROUTES_KEPT);

  constructor(private readonly policy: AddressPolicy) {}

  /** @throws Error if the policy refuses an address that is written out, and so is never looked up. */
  to(url: string, { proxy, trustsAnyCertificate = false }: Route): Dispatcher {
    for (const address of proxy === undefined ? [url] : [url, proxy]) {
      const host = withoutBrackets(new URL(address).hostname);
      const refusal = isIP(host) ? refusalOfAddress(host, this.policy) : undefined;
      if (refusal) throw new Error(refusal);
    }
    const key = `${trustsAnyCertificate} ${proxy}`;
    return this.known.get(key) ?? this.known.set(key, this.open(proxy, trustsAnyCertificate));
  }

  private open(proxy: string | undefined, trustsAnyCertificate: boolean): Dispatcher {
    const connect = { lookup: this.lookUp };
    const trust = trustsAnyCertificate ? { rejectUnauthorized: false } : {};
    if (proxy === undefined) return new Agent({ ...POOL, connect: { ...connect, ...trust } });
    // Many proxies open tunnels to port 443 alone, so plain HTTP is handed to them as it is.
    return new ProxyAgent({ ...POOL, uri: proxy, proxyTunnel: false, proxyTls: connect, requestTls: trust });
  }

  private readonly lookUp: LookupFunction = (hostname, options, callback) => {
    lookup(hostname, options, (error, found, family) => {
      if (error) return callback(error, found, family);
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      const refusal = addresses.map((address) => refusalOfAddress(address, this.policy)).find(Boolean);
      return callback(refusal ? new Error(refusal) : null, found, family);
    });
  };
}
