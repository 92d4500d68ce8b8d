import type { Flow } from '../flow.ts';
import { readLayout, writeLayout } from '../layout.ts';
import { outlineOf } from '../outline.ts';

export function setFolded(flow: Flow, frameKey: string, isFolded: boolean): Flow {
  const layout = readLayout(flow);
  if (layout.folded.has(frameKey) === isFolded) return flow;
  const others = [...layout.folded].filter((key) => key !== frameKey);
  return writeLayout(flow, { ...layout, folded: new Set(isFolded ? [...others, frameKey] : others) });
}

export function setAllFolded(flow: Flow, isFolded: boolean): Flow {
  const layout = readLayout(flow);
  const keys = [...outlineOf(flow).frames.values()].filter(({ owner }) => owner).map(({ key }) => key);
  if (keys.every((key) => layout.folded.has(key) === isFolded)) return flow;
  return writeLayout(flow, { ...layout, folded: new Set(isFolded ? keys : []) });
}
