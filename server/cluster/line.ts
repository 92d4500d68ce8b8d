// A connection that a process keeps to itself, for news and for its heartbeat. Its end tells others that the process is gone.
import pg from 'pg';
import { connectionOf } from '../store/postgres.ts';

/** A network that drops everything gives no error by itself. */
const SILENCE_MS = 10_000;

export class Line {
  private opening: Promise<pg.Client> | undefined;
  private openedAt: number | undefined;
  /** The driver takes one query at a time. */
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly url: string) {}

  get ageMs(): number {
    return this.openedAt === undefined ? 0 : performance.now() - this.openedAt;
  }

  /** The same for as long as it works. */
  client(): Promise<pg.Client> {
    this.opening ??= this.open();
    return this.opening;
  }

  query<Row extends pg.QueryResultRow>(text: string, values: unknown[] = []): Promise<Row[]> {
    const asking = this.last.then(() => this.ask<Row>(text, values));
    this.last = asking.catch(() => undefined);
    return asking;
  }

  async close(): Promise<void> {
    const { opening } = this;
    this.opening = undefined;
    this.openedAt = undefined;
    await opening?.then((client) => client.end()).catch(() => undefined);
  }

  private async ask<Row extends pg.QueryResultRow>(text: string, values: unknown[]): Promise<Row[]> {
    const opening = this.client();
    try {
      return (await (await opening).query<Row>(text, values)).rows;
    } catch (error) {
      if (!(error instanceof pg.DatabaseError) && opening === this.opening) void this.close();
      throw error;
    }
  }

  private open(): Promise<pg.Client> {
    const client = new pg.Client({ ...connectionOf(this.url), query_timeout: SILENCE_MS });
    const opening = client.connect().then(() => {
      this.openedAt = performance.now();
      return client;
    });
    const forget = (): void => void (this.opening === opening && this.close());
    client.on('error', forget);
    opening.catch(forget);
    return opening;
  }
}
