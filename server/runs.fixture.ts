// Starts and follows runs through the API.
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { parseJson } from '#shared/values/json.ts';
import { Server } from './program.fixture.ts';

export class RunServer extends Server {
  /** Gives the id. */
  async submit(flow: unknown, input?: unknown): Promise<string> {
    const { status, text, json } = await this.api('POST', '/runs', { flow, input });
    if (status !== 202) throw new Error(text);
    return json.id;
  }

  /** Gives the ended run. */
  async run(flow: unknown, input?: unknown) {
    const { status, text, json } = await this.api('POST', '/runs?wait=true', { flow, input });
    if (status !== 200) throw new Error(text);
    return json;
  }

  async *events(id: string, headers = {}) {
    const { body } = await fetch(`${this.url}/api/runs/${id}/events`, { headers: { ...this.credentials, ...headers } });
    let rest = '';
    for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
      const blocks = (rest + text).split('\n\n');
      rest = blocks.pop() ?? '';
      for (const block of blocks) {
        const [, eventId, data] = /^id: (\d+)\ndata: (.*)$/s.exec(block) ?? [];
        if (data) yield { eventId: Number(eventId), ...Object(parseJson(data)) };
      }
    }
  }

  async allEvents(id: string, headers = {}) {
    const all = [];
    for await (const event of this.events(id, headers)) all.push(event);
    return all;
  }

  async untilEvent(id: string, type: string, card?: string) {
    for await (const event of this.events(id)) if (event.type === type && event.card === card) return event;
    throw new Error(`Run ${id} ended without ${type}.`);
  }

  async ended(id: string) {
    await this.allEvents(id);
    return (await this.api('GET', `/runs/${id}`)).json;
  }

  async entries(id: string, query: Record<string, string>) {
    return this.api('GET', `/runs/${id}/entries?${new URLSearchParams(query)}`);
  }
}

/** One server for all the tests of a file. */
export function sharedServer(env = {}) {
  const server = new RunServer(env);
  beforeAll(async () => void (await server.start()));
  afterAll(() => server.dispose());
  return server;
}

/** A server for this test alone, yet to be started. */
export function ownServer(env = {}) {
  const server = new RunServer(env);
  onTestFinished(() => server.dispose());
  return server;
}
