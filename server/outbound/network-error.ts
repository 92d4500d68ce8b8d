import type { HttpFailure, Route } from '#shared/http/message.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { codeOf } from '../error-code.ts';

/** Another try may not meet these. */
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
  ['EPIPE', 'the service closed the connection before it had the whole request.'],
]);
const NO_TLS = 'the service does not speak HTTPS on that port. Try http://.';
const UNTRUSTED = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;

export function failureOf(error: unknown, { proxy }: Route): HttpFailure {
  // A name with several addresses fails once for each.
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const code = codeOf(first);
  const said = messageOf(first).replace(/\.?\s*$/, '');
  if (UNTRUSTED.test(code)) {
    return { failure: `its certificate cannot be trusted (${said}). If that is as it should be, set ignoreSSL.` };
  }
  const way = proxy === undefined ? '' : `through the proxy ${new URL(proxy).host}, `;
  const cause = code === 'ERR_SSL_WRONG_VERSION_NUMBER' ? NO_TLS : (CAUSES.get(code) ?? `${said}.`);
  return { failure: way + cause, mayPass: CAUSES.has(code) };
}
