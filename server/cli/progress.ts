// One line on a terminal that says where a long run is. Elsewhere it shows nothing but the scripts' log.
import type { FrameProgress, RunEvent } from '#shared/engine/events.ts';
import { printable } from './failure.ts';

export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const QUIET_MS = 500;
const REDRAW_MS = 100;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const ERASE_LINE = '\r\x1b[2K';

export class Progress {
  private timer: NodeJS.Timeout | undefined;
  private elapsedMs = 0;
  private isShown = false;
  private card: { readonly id: string; readonly key: string } | undefined;
  private loop: FrameProgress | undefined;

  constructor(private readonly output: Output) {}

  start(): void {
    if (!this.output.isTTY) return;
    const startedAt = Date.now();
    this.timer = setInterval(() => {
      this.elapsedMs = Date.now() - startedAt;
      if (this.elapsedMs >= QUIET_MS) this.draw();
    }, REDRAW_MS);
  }

  take(event: RunEvent): void {
    if (event.type === 'log') this.tell(`${event.card}: ${event.line}`);
    if (event.type === 'card.started' && event.item.length === 0) {
      this.card = { id: event.card, key: event.key };
      this.loop = undefined;
    }
    if (event.type === 'progress') {
      const own = Object.entries(event.frames).find(([key]) => key.slice(0, key.lastIndexOf('/')) === this.card?.key);
      this.loop = own?.[1] ?? this.loop;
    }
  }

  /** Prints a line that stays. */
  tell(line: string): void {
    this.erase();
    this.output.write(`${printable(line)}\n`);
  }

  stop(): void {
    clearInterval(this.timer);
    this.erase();
  }

  private draw(): void {
    const { card, loop, elapsedMs } = this;
    const spinner = SPINNER[Math.floor(elapsedMs / REDRAW_MS) % SPINNER.length];
    const items = loop ? ` · ${loop.done.toLocaleString('en')} of ${loop.total.toLocaleString('en')} items` : '';
    const line = `${spinner} ${card ? printable(card.id) : 'Reading'}${items} · ${(elapsedMs / 1000).toFixed(1)} s`;
    this.output.write(ERASE_LINE + line.slice(0, (this.output.columns || 80) - 1));
    this.isShown = true;
  }

  private erase(): void {
    if (this.isShown) this.output.write(ERASE_LINE);
    this.isShown = false;
  }
}
