import type { Flow } from './flow.ts';
import { namedCall } from './named-call.ts';
import { outlineOf, outwards, type PlacedCard } from './outline.ts';

/** Without the later cards, whose errors then stop nothing, and which must not run even if this one never does. */
export function flowUpTo(flow: Flow, key: string): Flow {
  const { cards } = outlineOf(flow);
  const last = cards.get(key) ?? [...cards.values()].findLast((placed) => namedCall(placed));
  const { output: _schema, ...rest } = flow;
  return { ...rest, cards: flow.cards.slice(0, last ? outermostIndex(last) + 1 : 0) };
}

function outermostIndex(placed: PlacedCard): number {
  return [...outwards(placed)].at(-1)?.index ?? 0;
}
