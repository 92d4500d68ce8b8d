// Every error leaves the API in one shape.
import type { FastifyReply } from 'fastify';
import type { ErrorReply } from '#shared/api/errors.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { codeOf } from '../error-code.ts';
import { type RefusalData, refusalOf } from '../refusal.ts';
import { RunnerDied } from '../runs/runner-process.ts';
import { outageOf } from '../store/outage.ts';
import type { Services } from './services.ts';

const RETRY_SECONDS = 5;
/** PostgreSQL's code. */
const NUL_IN_TEXT = '22021';

export function sendError(reply: FastifyReply, error: unknown, services: Services): void {
  const { status, message, problems, field } = refusalOf(error) ?? explain(error, services);
  const body: ErrorReply = { error: { message, field }, problems };
  // Fastify would hang up on a body that it did not read, and a client that is still sending would never see why.
  reply.removeHeader('connection');
  if (status === 401 && reply.request.routeOptions.config?.declared?.isWebhook !== true)
    reply.header('www-authenticate', 'Bearer');
  if (status === 429 || status === 503) reply.header('retry-after', reply.getHeader('retry-after') ?? RETRY_SECONDS);
  reply.code(status).send(body);
}

function explain(error: unknown, { log }: Services): RefusalData {
  const outage = outageOf(error);
  if (outage) return { status: 503, message: `${outage} Try again later.` };
  if (codeOf(error) === NUL_IN_TEXT) return { status: 400, message: 'A name in the request holds a NUL character.' };
  if (error instanceof RunnerDied) return { status: 503, message: `The runner ${error.message}.` };
  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
  if (status < 500) return { status, message: messageOf(error) };
  // Without the message, which may quote the request.
  const stack = error instanceof Error ? error.stack?.replace(error.message, codeOf(error)) : undefined;
  log.error('A request failed.', { stack });
  return { status: 500, message: `Flowdeck met a fault of its own: ${messageOf(error)}` };
}
