// The watcher that turns a run into events.
import type { Site } from '../runtime/effects.ts';
import { Halt, locatedMessage } from '../runtime/errors.ts';
import { sampleOf } from '../types/specimen.ts';
import { type Preview, preview } from '../values/preview.ts';
import { shorten } from '../values/text.ts';
import { setKey } from '../values/value.ts';
import type { FrameProgress, RunEvent } from './events.ts';
import type { CardReport, CardWatch, FrameWatch, Item, Watcher } from './watcher.ts';

const MOST_LOG_LINES = 1000;
const LONGEST_LOG_LINE = 2000;

export class Reporter implements Watcher {
  private readonly startedAt: number;
  /** The watches of cards in loops, and of frames, each with what was last told of it. */
  private readonly counted: { readonly key: string; readonly watch: CardWatch; told: number }[] = [];
  private readonly frames: { readonly key: string; readonly watch: FrameWatch; told: FrameProgress }[] = [];
  private logLines = 0;

  /**
   * @param emit Must serialise or copy an event at once: a preview may be a memo, which the next item changes.
   * @param ageMs Of a run that goes on after a crash or a long wait.
   */
  constructor(
    private readonly emit: (event: RunEvent) => void,
    ageMs = 0,
  ) {
    this.startedAt = performance.now() - ageMs;
  }

  get elapsedMs(): number {
    return Math.round((performance.now() - this.startedAt) * 100) / 100;
  }

  card(site: Site): CardWatch {
    const watch: CardWatch = {
      count: 0,
      open: true,
      started: (item) => {
        watch.open = false;
        if (item.length > 0) this.counted.push({ key: site.cardKey, watch, told: 0 });
        return this.reportCard(site, item);
      },
    };
    return watch;
  }

  frame(key: string): FrameWatch {
    const watch: FrameWatch = {
      done: 0,
      total: 0,
      open: true,
      started: (item, values) => {
        watch.open = false;
        this.emit({ type: 'frame.started', key, item, values: preview(values) });
      },
    };
    this.frames.push({ key, watch, told: { done: -1, total: -1 } });
    return watch;
  }

  log({ cardId, cardKey }: Site, item: Item, text: string): void {
    const number = ++this.logLines;
    if (number > MOST_LOG_LINES + 1) return;
    const line = number > MOST_LOG_LINES ? `The log ends here, at ${MOST_LOG_LINES} lines.` : text;
    this.emit({ type: 'log', card: cardId, key: cardKey, item, number, line: shorten(line, LONGEST_LOG_LINE) });
  }

  /** Tells the counts that changed since it was last called, if any did. */
  reportProgress(): void {
    const cards: Record<string, number> = {};
    const frames: Record<string, FrameProgress> = {};
    for (const entry of this.counted) {
      if (entry.told === entry.watch.count) continue;
      entry.told = entry.watch.count;
      setKey(cards, entry.key, entry.told);
    }
    for (const entry of this.frames) {
      const { done, total } = entry.watch;
      if (entry.told.done === done && entry.told.total === total) continue;
      entry.told = { done, total };
      setKey(frames, entry.key, entry.told);
    }
    if (Object.keys(cards).length + Object.keys(frames).length > 0) this.emit({ type: 'progress', cards, frames });
  }

  private reportCard({ cardId, cardKey }: Site, item: Item): CardReport {
    const place = { card: cardId, key: cardKey, item };
    const atMs = this.elapsedMs;
    let inputs: Preview = { value: null, sizes: {} };
    this.emit({ type: 'card.started', ...place, atMs });
    return {
      inputs: (values) => {
        inputs = preview(values);
      },
      finished: (values) => {
        const ms = Math.round((this.elapsedMs - atMs) * 100) / 100;
        const outputs = sampleOf(values);
        if (item.length === 0) this.reportProgress();
        this.emit({
          type: 'card.finished',
          ...place,
          ms,
          inputs: inputs.value,
          outputs: outputs.value,
          inputSizes: inputs.sizes,
          outputSizes: outputs.sizes,
          outputSpecimen: outputs.specimen,
        });
      },
      failed: (error) => {
        if (error instanceof Halt) return;
        const message = shorten(locatedMessage(error), LONGEST_LOG_LINE);
        this.emit({ type: 'card.failed', ...place, cause: error.card?.key ?? cardKey, message });
      },
    };
  }
}
