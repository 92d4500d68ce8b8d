// What a request says of its sender: a token or a cookie, and an address.
import type { IncomingHttpHeaders } from 'node:http';
import type { FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';
import type { CredentialKind } from '#shared/api/accounts.ts';

export const SESSION_COOKIE = 'flowdeck_session';
const IN_COOKIES = new RegExp(`(?:^|;\\s*)${SESSION_COOKIE}=([\\w-]+)`);

export function credentialIn(headers: IncomingHttpHeaders): { kind: CredentialKind; secret: string } | undefined {
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (token) return { kind: 'token', secret: token };
  const session = IN_COOKIES.exec(headers.cookie ?? '')?.[1];
  return session ? { kind: 'session', secret: session } : undefined;
}

/** Strict costs nothing: a link from another site opens a page that needs no cookie, and the page's own requests have it. */
export function sessionCookie(secret: string, seconds: number, isSecure: boolean): string {
  return `${SESSION_COOKIE}=${secret}; Path=/; Max-Age=${seconds}; HttpOnly; SameSite=Strict${isSecure ? '; Secure' : ''}`;
}

/** For IPv6 its network, in which a caller can pick any address. */
export function addressOf({ ip, socket }: FastifyRequest): string {
  // Some proxies add the port.
  const forwarded = ip?.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  const given = [forwarded, socket.remoteAddress].find((each) => each !== undefined && ipaddr.isValid(each));
  if (given === undefined) return 'unknown';
  const address = ipaddr.process(given);
  if (!(address instanceof ipaddr.IPv6) || address.range() === 'loopback') return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0])}/64`;
}
