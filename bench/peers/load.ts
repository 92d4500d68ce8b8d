import { ORDERS } from './engines.ts';
import { CONNECTIONS, type Exchange, type Launched } from './launch.ts';

export function orderAt(index: number): Exchange {
  const order = ORDERS[index % ORDERS.length];
  if (!order) throw new Error('There are no orders.');
  return order;
}

/** Keeps every connection busy with orders while `goesOn` says so. Gives the right replies a second; a wrong one throws. */
export async function orderRate(server: Launched, goesOn: (sent: number, ms: number) => boolean): Promise<number> {
  const startedAt = performance.now();
  let sent = 0;
  async function caller(): Promise<void> {
    while (goesOn(sent, performance.now() - startedAt)) await server.exchange(orderAt(sent++));
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, caller));
  return (sent * 1000) / (performance.now() - startedAt);
}
