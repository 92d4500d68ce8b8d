// Carries the news of runs between processes. It goes outside the transactions that write them, and in batches,
// because PostgreSQL commits those that notify one at a time.
import type pg from 'pg';
import type { Item, News } from '../runs/news.ts';
import { inChunks } from '../store/chunks.ts';
import type { Line } from './line.ts';

const CHANNEL = 'flowdeck_news';
const ENDED = '!';
/** A message holds 8,000 bytes. */
const IDS_PER_MESSAGE = 300;

export class Relay {
  private readonly sender = crypto.randomUUID();
  private readonly unsent = new Set<string>();
  private listener: pg.Client | undefined;
  private sending: Promise<void> | undefined;

  constructor(
    private readonly line: Line,
    private readonly news: News,
  ) {
    news.relay = (item) => this.send(item);
  }

  /** Also after the line has been lost. */
  async start(): Promise<void> {
    const client = await this.line.client();
    if (client === this.listener) return;
    await this.line.query(`listen ${CHANNEL}`);
    client.on('notification', ({ payload = '' }) => this.hear(payload));
    this.listener = client;
  }

  async flush(): Promise<void> {
    await this.sending;
  }

  private send({ id, hasEnded }: Item): void {
    this.unsent.add(hasEnded ? ENDED + id : id);
    this.sending ??= this.sendAll();
  }

  private async sendAll(): Promise<void> {
    while (this.unsent.size > 0) {
      await new Promise(setImmediate);
      const messages = inChunks([...this.unsent], IDS_PER_MESSAGE).map((words) => [this.sender, ...words].join(' '));
      this.unsent.clear();
      // Those who wait look into the store now and then, so lost news is only late.
      await this.line.query('select pg_notify($1, unnest($2::text[]))', [CHANNEL, messages]).catch(() => undefined);
    }
    this.sending = undefined;
  }

  private hear(message: string): void {
    const [sender, ...words] = message.split(' ');
    if (sender === this.sender) return;
    for (const word of words) this.news.hear({ id: word.replace(ENDED, ''), hasEnded: word.startsWith(ENDED) });
  }
}
