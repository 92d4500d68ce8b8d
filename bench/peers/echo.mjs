// A service that answers /N with {"n": N}, after `?ms=` if that is given.
import { createServer } from 'node:http';

createServer(({ url = '' }, response) => {
  const [, n, ms] = /(\d+)(?:\?ms=(\d+))?$/.exec(url) ?? [];
  /** @type {() => void} */
  const answer = () => void response.setHeader('content-type', 'application/json').end(`{"n":${n ?? null}}`);
  if (ms) setTimeout(answer, Number(ms));
  else answer();
}).listen(Number(process.argv[2]), '127.0.0.1');
