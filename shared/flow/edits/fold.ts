import type { Flow } from '../flow.ts';
import { readLayout, writeLayout } from '../layout.ts';

export function setFolded(flow: Flow, frameKey: string, isFolded: boolean): Flow {
  const layout = readLayout(flow);
  if (layout.folded.has(frameKey) === isFolded) return flow;
  const others = [...layout.folded].filter((key) => key !== frameKey);
  return writeLayout(flow, { ...layout, folded: new Set(isFolded ? [...others, frameKey] : others) });
}
