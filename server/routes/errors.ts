// Every error leaves the API in one shape.
import type { FastifyReply } from 'fastify';
import type { ErrorReply } from '#shared/api/errors.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { MEGABYTE } from '#shared/runtime/limits.ts';
import { codeOf } from '../error-code.ts';
import { type RefusalData, refusalOf } from '../refusal.ts';
import { RunnerDied } from '../runs/runner-process.ts';
import type { Services } from './services.ts';

export function sendError(reply: FastifyReply, error: unknown, services: Services): void {
  const { status, message, problems, field } = refusalOf(error) ?? explain(error, services);
  const body: ErrorReply = { error: { message, field }, problems };
  // Fastify would hang up on a body that it did not read, and a client that is still sending would never see why.
  reply.removeHeader('connection');
  reply.code(status).send(body);
}

function explain(error: unknown, { settings, warn }: Services): RefusalData {
  if (codeOf(error) === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    return {
      status: 413,
      message: `The request is larger than the limit of ${settings.limits.bodyBytes / MEGABYTE} MB.`,
    };
  }
  if (error instanceof RunnerDied) return { status: 503, message: `The runner ${error.message}.` };
  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
  if (status < 500) return { status, message: messageOf(error) };
  warn(`A request failed: ${error instanceof Error ? error.stack : error}`);
  return { status: 500, message: `Flowdeck met a fault of its own: ${messageOf(error)}` };
}
