import { messageOf } from '#shared/runtime/errors.ts';
import { codeOf } from '../error-code.ts';

const CAUSES = new Map([
  ['ECONNREFUSED', 'the connection was refused. Is the service running, and on that port?'],
  ['ECONNRESET', 'the service reset the connection.'],
  ['UND_ERR_SOCKET', 'the service closed the connection before its reply was whole.'],
  ['ENOTFOUND', 'the host name was not found.'],
  ['EAI_AGAIN', 'the host name could not be looked up. Is this machine online?'],
  ['EHOSTUNREACH', 'the host cannot be reached.'],
  ['ENETUNREACH', 'the network cannot be reached.'],
  ['ETIMEDOUT', 'the connection timed out.'],
  ['UND_ERR_CONNECT_TIMEOUT', 'the connection timed out.'],
  ['ERR_SSL_WRONG_VERSION_NUMBER', 'the service does not speak HTTPS on that port. Try http://.'],
]);

/** Goes on from "GET … failed: ". */
export function explainNetworkError(error: unknown): string {
  // A name with several addresses fails once for each.
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return CAUSES.get(codeOf(first)) ?? messageOf(first).replace(/\.?\s*$/, '.');
}
