// Which addresses a flow may connect to. Judged on the address itself, after any name has been resolved.
import ipaddr from 'ipaddr.js';

export function isAddressRange(text: string): boolean {
  return ipaddr.isValid(text) || ipaddr.isValidCIDR(text);
}

export function isLoopback(host: string): boolean {
  const bare = withoutBrackets(host).toLowerCase();
  return bare === 'localhost' || (ipaddr.isValid(bare) && ipaddr.process(bare).range() === 'loopback');
}

export function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}

/**
 * Why the address is refused, if it is. The server listens on loopback only, so private addresses are the user's own;
 * link-local ones are where cloud machines hand out their credentials.
 */
export function refusalOfAddress(address: string, allowed: readonly string[]): string | undefined {
  const parsed = ipaddr.process(address);
  if (parsed.range() !== 'linkLocal' || allowed.some((range) => isWithin(parsed, range))) return undefined;
  return `${parsed} is a link-local address. Add it to FLOWDECK_ALLOWED_ADDRESSES to allow it.`;
}

function isWithin(address: ipaddr.IPv4 | ipaddr.IPv6, range: string): boolean {
  if (!range.includes('/')) return ipaddr.process(range).toString() === address.toString();
  const [start, bits] = ipaddr.parseCIDR(range);
  return start.kind() === address.kind() && address.match(start, bits);
}
