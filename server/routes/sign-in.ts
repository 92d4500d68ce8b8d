// What anyone does for themselves: the first account, signing in and out, their password, tokens and sessions.
import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  credentialList,
  identity,
  newToken,
  passwordRequest,
  type SignInRequest,
  setUpRequest,
  signInRequest,
  tokenRequest,
} from '#shared/api/accounts.ts';
import { counted } from '#shared/values/text.ts';
import type { Caller } from '../auth/credentials.ts';
import { isPasswordOf } from '../auth/passwords.ts';
import { addressOf, sessionCookie } from '../auth/presented.ts';
import { Throttle } from '../auth/throttle.ts';
import { Refusal } from '../refusal.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

const WRONG = 'The name or the password is wrong.';

export function signInRoutes(route: Route, { gate, store, settings, log }: Services): void {
  const { accounts, credentials } = gate;
  const throttle = new Throttle(store);

  /** Gives the hash, if the password is right. */
  async function check({ name, password }: SignInRequest, reply: FastifyReply): Promise<string | undefined> {
    const attempt = { name, address: addressOf(reply.request) };
    const seconds = await throttle.begin(attempt);
    if (seconds > 0) {
      reply.header('retry-after', seconds);
      throw new Refusal(429, `Too many attempts have failed. Try again in ${counted(seconds, 'second')}.`);
    }
    const hash = await accounts.hashOf(name);
    if (await isPasswordOf(hash, password)) {
      await throttle.succeed(attempt);
      return hash;
    }
    // A name without an account may be a password in the wrong box.
    log.warn('A password was wrong.', { account: hash && name, address: attempt.address });
    return undefined;
  }

  /** A browser names the origin that it sees, which the gate has judged. */
  function isSecure({ headers, protocol }: FastifyRequest): boolean {
    return (headers.origin ?? settings.publicUrl ?? protocol).startsWith('https');
  }

  async function beginSession(name: string, hash: string | undefined, reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const session = { name, userAgent: request.headers['user-agent'] ?? '', address: addressOf(request) };
    const seconds = settings.sessionSeconds;
    const secret = hash && (await credentials.beginSession({ ...session, hash, seconds }));
    if (!secret) throw new Refusal(401, WRONG);
    reply.header('set-cookie', sessionCookie(secret, seconds, isSecure(request)));
    log.info('Someone signed in.', { account: name, address: session.address });
  }

  route('GET /api/session', { who: 'public', summary: 'Tell who is signed in', gives: identity }, ({ request }) =>
    gate.identityOf(request),
  );

  route(
    'POST /api/set-up',
    { who: 'public', summary: 'Make the first account, an admin, and sign in', body: setUpRequest },
    async ({ body, request, reply }) => {
      const hash = await accounts.setUp(body, settings.isExposed);
      log.info('The first account was made.', { account: body.name, address: addressOf(request) });
      await beginSession(body.name, hash, reply);
    },
  );

  route(
    'POST /api/session',
    { who: 'public', summary: 'Sign in, and get a session’s cookie', body: signInRequest },
    async ({ body, reply }) => {
      if (!(await accounts.exist())) throw noAccounts();
      await beginSession(body.name, await check(body, reply), reply);
    },
  );

  route('DELETE /api/session', { who: 'viewer', summary: 'Sign out' }, async ({ caller, request, reply }) => {
    const { name, credentialId } = inPerson(caller);
    await credentials.end(name, credentialId);
    reply.header('set-cookie', sessionCookie('', 0, isSecure(request)));
    log.info('Someone signed out.', { account: name });
  });

  route(
    'PUT /api/account/password',
    { who: 'viewer', summary: 'Change your password, which ends your other sessions', body: passwordRequest },
    async ({ body: { current, password }, caller, reply }) => {
      const { name, credentialId } = inPerson(caller);
      if (!(await check({ name, password: current }, reply))) throw new Refusal(403, 'The current password is wrong.');
      await accounts.change(name, { password }, credentialId);
      log.info('A password was changed.', { account: name, by: name });
    },
  );

  route(
    'POST /api/account/tokens',
    { who: 'viewer', summary: 'Make an API token', body: tokenRequest, status: 201, gives: newToken },
    async ({ body, caller }) => {
      const owner = inPerson(caller);
      const made = await credentials.issueToken(owner, body);
      log.info('A token was made.', { account: owner.name, id: made.id, role: body.role ?? owner.role });
      return made;
    },
  );

  route(
    'GET /api/account/credentials',
    { who: 'viewer', summary: 'List your sessions and tokens', gives: credentialList },
    async ({ caller }) => {
      const { name, credentialId } = inPerson(caller);
      return { credentials: await credentials.list(name, credentialId) };
    },
  );

  route(
    'DELETE /api/account/credentials/:id',
    { who: 'viewer', summary: 'End a session of yours, or revoke a token' },
    async ({ params: { id }, caller }) => {
      const { name } = inPerson(caller);
      await credentials.end(name, id);
      log.info('A session or a token was ended.', { account: name, id, by: name });
    },
  );
}

function noAccounts(): Refusal {
  return new Refusal(409, 'This Flowdeck has no accounts yet.');
}

/** Or a token could make another that outranks or outlives it. */
function inPerson(caller: Caller | undefined): Caller {
  if (!caller) throw noAccounts();
  if (caller.kind === 'token') throw new Refusal(403, 'A token cannot act on its own account. Sign in.');
  return caller;
}
