import type { Flow } from '../flow.ts';
import { readLayout, writeLayout } from '../layout.ts';

/** Hands every position back to automatic layout. Folded frames stay folded. */
export function tidy(flow: Flow): Flow {
  const layout = readLayout(flow);
  return layout.positions.size === 0 ? flow : writeLayout(flow, { ...layout, positions: new Map() });
}
