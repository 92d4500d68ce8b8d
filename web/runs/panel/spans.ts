// When each card of a run was at work, in milliseconds from the run's start.
import type { CardRunView, RunView } from '../run-view.ts';

export interface Span {
  readonly start: number;
  /** Of the first time that it ran. */
  readonly end: number;
  /** For a card that ran again in a loop: the end of the outermost card around it. */
  readonly repeatsUntil?: number;
}

export interface Spans {
  /** By key. */
  readonly cards: ReadonlyMap<string, Span>;
  readonly totalMs: number;
}

/** Keeps a run that took no time at all from dividing by zero. */
const SHORTEST_MS = 0.01;
/** How far a card that is still running reaches past the last that is known. */
const OPEN_END = 1.25;

export function spansOf({ cards, ms: runMs }: Pick<RunView, 'cards' | 'ms'>): Spans {
  const all = [...cards];
  const known = Math.max(SHORTEST_MS, ...all.map(([, { atMs, ms = 0 }]) => atMs + ms));
  const isOpen = all.some(([, { ms, status }]) => ms === undefined && status !== 'caught');
  const totalMs = isOpen ? Math.max(known, runMs ?? known * OPEN_END) : known;
  // A failure has no time of its own. One that was caught was over when the next card started.
  const endOf = ({ atMs, ms, status }: CardRunView, index: number): number =>
    ms === undefined ? ((status === 'caught' ? all[index + 1]?.[1].atMs : undefined) ?? totalMs) : atMs + ms;

  const spans = new Map<string, Span>();
  let outerEnd = totalMs;
  for (const [index, [key, card]] of all.entries()) {
    const span = { start: card.atMs, end: endOf(card, index) };
    if (card.item.length === 0) outerEnd = span.end;
    spans.set(key, card.item.length > 0 && card.count > 1 ? { ...span, repeatsUntil: outerEnd } : span);
  }
  return { cards: spans, totalMs };
}

/** Round times from 0, about so many. */
export function ticksOf(totalMs: number, count: number): readonly { readonly ms: number; readonly label: string }[] {
  const power = 10 ** Math.floor(Math.log10(totalMs / count));
  const step = ([1, 2, 5].find((factor) => factor * power * count >= totalMs) ?? 10) * power;
  return Array.from({ length: Math.floor(totalMs / step) + 1 }, (_, index) => {
    const ms = Number((index * step).toPrecision(12));
    return { ms, label: ms === 0 ? '0' : step >= 500 ? `${ms / 1000} s` : `${ms} ms` };
  });
}
