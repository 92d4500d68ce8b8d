import type { FastifyRequest } from 'fastify';
import type { Settings } from '../settings.ts';

/** Where the caller's browser finds this server. */
export function originOf({ protocol, host }: FastifyRequest, { publicUrl }: Settings): string {
  return publicUrl ?? `${protocol}://${host}`;
}
