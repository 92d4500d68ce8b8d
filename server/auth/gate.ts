// Decides whether a request may reach its route.

import type { FastifyRequest } from 'fastify';
import type { Identity } from '#shared/api/accounts.ts';
import type { Role } from '#shared/api/roles.ts';
import { covers } from '#shared/api/roles.ts';
import { Refusal } from '../refusal.ts';
import type { Settings } from '../settings.ts';
import type { Store } from '../store/store.ts';
import { Accounts } from './accounts.ts';
import { type Caller, Credentials } from './credentials.ts';
import { refusalOfOtherSite, refusalOfOutsider } from './guard.ts';
import { addressOf, credentialIn } from './presented.ts';

export type Access = 'public' | Role;

export class Gate {
  readonly accounts: Accounts;
  readonly credentials: Credentials;

  constructor(
    store: Store,
    private readonly settings: Settings,
  ) {
    this.accounts = new Accounts(store);
    this.credentials = new Credentials(store);
  }

  /**
   * Gives no caller for a public route, or on a server that is open.
   * @throws Refusal
   */
  async admit(request: FastifyRequest, access: Access): Promise<Caller | undefined> {
    const { isExposed, publicUrl } = this.settings;
    const outsider = isExposed ? undefined : refusalOfOutsider(request.headers);
    const refusal = outsider && !(await this.accounts.exist()) ? outsider : refusalOfOtherSite(request, publicUrl);
    if (refusal) throw new Refusal(403, refusal);
    if (access === 'public') return undefined;

    if (!(await this.accounts.exist())) {
      if (!isExposed) return undefined;
      throw new Refusal(401, 'Flowdeck has no account yet. Open it in a browser, and enter the code from its console.');
    }
    const caller = await this.callerOf(request);
    if (!caller) throw new Refusal(401, whyUnknown(request));
    demand(caller, access, 'This');
    return caller;
  }

  async identityOf(request: FastifyRequest): Promise<Identity> {
    if (!(await this.accounts.exist())) return { state: this.settings.isExposed ? 'set-up' : 'open' };
    const caller = await this.callerOf(request);
    if (!caller) return { state: 'signed-out' };
    return { state: 'signed-in', name: caller.name, role: caller.role, publicUrl: this.settings.publicUrl };
  }

  private async callerOf(request: FastifyRequest): Promise<Caller | undefined> {
    const given = credentialIn(request.headers);
    return given && this.credentials.callerWith(given.kind, given.secret, () => addressOf(request));
  }
}

/** @throws Refusal, whose message starts with `deed`. Without a caller the server is open, and all is allowed. */
export function demand(caller: Caller | undefined, needed: Role, deed: string): void {
  if (!caller || covers(caller.role, needed)) return;
  const holder = caller.kind === 'token' ? 'this token' : `"${caller.name}"`;
  throw new Refusal(403, `${deed} takes the role ${needed}, and ${holder} has the role ${caller.role}.`);
}

function whyUnknown({ headers }: FastifyRequest): string {
  const kind = credentialIn(headers)?.kind;
  if (kind === 'token') return 'This token is unknown, revoked or expired.';
  return kind ? 'Your session has ended. Sign in again.' : 'Sign in, or send a token as "Authorization: Bearer TOKEN".';
}
