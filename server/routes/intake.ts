// Bodies arrive as bytes, whatever their type, and each route decides who parses them. All the requests that a server
// holds share one allowance of memory. Bytes count as they come, so that nobody can take it up by announcing them.
import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { MEGABYTE } from '#shared/runtime/limits.ts';
import { Refusal } from '../refusal.ts';
import type { Settings } from '../settings.ts';

declare module 'fastify' {
  interface FastifyRequest {
    heldBytes: number;
  }
}

/** For its socket, its headers and what works on it. */
const BYTES_A_REQUEST = 32_000;

export function takeBodiesIn(app: FastifyInstance, { limits, bufferedBytes }: Settings): void {
  let held = 0;

  function hold(request: FastifyRequest, bytes: number): Refusal | undefined {
    // A request that is alone always fits.
    if (held + bytes > bufferedBytes && held > request.heldBytes) {
      return new Refusal(
        503,
        `The requests under way take up the limit of ${bufferedBytes / MEGABYTE} MB. Try again later.`,
      );
    }
    held += bytes;
    request.heldBytes += bytes;
    return undefined;
  }

  function read(request: FastifyRequest, stream: Readable, done: (error: Error | null, body?: Buffer) => void): void {
    const tooLarge = (size: number): Refusal | undefined =>
      size > limits.bodyBytes
        ? new Refusal(413, `The request is larger than the limit of ${limits.bodyBytes / MEGABYTE} MB.`)
        : undefined;
    const chunks: Buffer[] = [];
    let size = 0;
    const onEnd = (): void => {
      const body = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks, size);
      chunks.length = 0;
      done(null, body);
    };
    const onData = (chunk: Buffer): void => {
      size += chunk.length;
      const refusal = tooLarge(size) ?? hold(request, chunk.length);
      if (refusal) giveUp(refusal);
      else chunks.push(chunk);
    };
    const giveUp = (error: Error): void => {
      chunks.length = 0;
      stream.off('data', onData).off('end', onEnd).resume();
      done(error);
    };
    const announced = tooLarge(Number(request.headers['content-length']));
    if (announced) giveUp(announced);
    else stream.on('data', onData).on('end', onEnd);
  }

  app.decorateRequest('heldBytes', 0);
  app.addHook('onRequest', (request, reply, done) => {
    reply.raw.on('close', () => {
      held -= request.heldBytes;
    });
    done(hold(request, BYTES_A_REQUEST));
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', read);
}
