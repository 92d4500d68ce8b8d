// An outside service on loopback, which lasts for one test.
import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Received {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export async function startService(answer: (response: ServerResponse, request: Received) => unknown) {
  const requests: Received[] = [];
  const arrivals = new EventEmitter();
  const server = createServer(async (incoming, response) => {
    const { method = '', url: path = '', headers } = incoming;
    const request = { method, path, headers, body: await text(incoming) };
    requests.push(request);
    answer(response, request);
    arrivals.emit('request');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const close = () => new Promise<void>((closed) => server.close(() => closed()).closeAllConnections());
  onTestFinished(close);
  return {
    url: `http://127.0.0.1:${port}`,
    port,
    requests,
    close,
    paths: () => requests.map(({ path }) => path),
    async received(count: number) {
      while (requests.length < count) await once(arrivals, 'request');
    },
  };
}

/** Answers each request with its path, but holds those to `heldPath` until it is released. */
export async function startHoldingService(heldPath: string) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const service = await startService(async (response, { path }) => {
    if (path === heldPath) await released;
    response.end(path);
  });
  return { ...service, release };
}
