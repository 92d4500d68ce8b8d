// An outside service for flows to call: json-server on loopback, whose replies a test can hold back.

import type { RequestListener } from 'node:http';
import jsonServer from 'json-server';
import { LoopbackServer } from './loopback.ts';

export class Service extends LoopbackServer {
  private readonly app = jsonServer.create();

  private readonly holds = new Map<string, Promise<void>>();
  private readonly answers = new Map<string, RequestListener>();

  /** @param data What it serves, under the name of each key. */
  async start(data: object): Promise<void> {
    this.app.use((request, _response, next) => void Promise.resolve(this.holds.get(request.path)).then(next));
    this.app.use((request, response, next) => {
      const answer = this.answers.get(request.path);
      if (answer) answer(request, response);
      else next();
    });
    this.app.use(jsonServer.router(data));
    this.listener.on('request', this.app);
    await this.listen();
  }

  /** Answers a path in a way of the test's own, from now on. */
  answer(path: string, handler: RequestListener): void {
    this.answers.set(path, handler);
  }

  /** Requests for the path wait until the returned function is called. */
  hold(path: string): () => void {
    let release = () => {};
    const held = new Promise<void>((resolve) => {
      release = resolve;
    });
    this.holds.set(path, held);
    return release;
  }
}
