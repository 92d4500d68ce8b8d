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

export interface AddressPolicy {
  readonly isExposed: boolean;
  readonly allowedAddresses: readonly string[];
}

/**
 * Why the address is refused, if it is. On a server that only its own machine reaches, private addresses are the user's
 * own. Link-local ones never are: they are where cloud machines hand out their credentials.
 */
export function refusalOfAddress(address: string, { isExposed, allowedAddresses }: AddressPolicy): string | undefined {
  const parsed = ipaddr.process(address);
  const range = parsed.range();
  if (
    (range !== 'linkLocal' && (!isExposed || range === 'unicast')) ||
    allowedAddresses.some((each) => isWithin(parsed, each))
  )
    return undefined;
  const kind = range === 'linkLocal' ? 'a link-local address' : 'not a public address';
  return `${parsed} is ${kind}. Add it to FLOWDECK_ALLOWED_ADDRESSES to allow it.`;
}

function isWithin(address: ipaddr.IPv4 | ipaddr.IPv6, range: string): boolean {
  if (!range.includes('/')) return ipaddr.process(range).toString() === address.toString();
  const [start, bits] = ipaddr.parseCIDR(range);
  return start.kind() === address.kind() && address.match(start, bits);
}
