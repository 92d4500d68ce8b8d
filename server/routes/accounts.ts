// What an admin does with the accounts of others.
import { accountChange, accountList, accountRequest, credentialList } from '#shared/api/accounts.ts';
import { noSuchAccount } from '../auth/accounts.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

export function accountRoutes(route: Route, { gate: { accounts, credentials }, log }: Services): void {
  route('GET /api/accounts', { who: 'admin', summary: 'List the accounts', gives: accountList }, async () => ({
    accounts: await accounts.list(),
  }));

  route(
    'POST /api/accounts',
    { who: 'admin', summary: 'Make an account', body: accountRequest },
    async ({ body, caller }) => {
      await accounts.create(body);
      log.info('An account was made.', { account: body.name, role: body.role, by: caller?.name });
    },
  );

  route(
    'PATCH /api/accounts/:name',
    { who: 'admin', summary: 'Set an account’s role, or its password, which ends its sessions', body: accountChange },
    async ({ params: { name }, body, caller }) => {
      await accounts.change(name, body, caller?.credentialId);
      if (body.role) log.info('A role was changed.', { account: name, role: body.role, by: caller?.name });
      if (body.password) log.info('A password was changed.', { account: name, by: caller?.name });
    },
  );

  route(
    'DELETE /api/accounts/:name',
    { who: 'admin', summary: 'Delete an account, with its sessions and tokens' },
    async ({ params: { name }, caller }) => {
      await accounts.delete(name);
      log.info('An account was deleted.', { account: name, by: caller?.name });
    },
  );

  route(
    'GET /api/accounts/:name/credentials',
    { who: 'admin', summary: 'List an account’s sessions and tokens', gives: credentialList },
    async ({ params: { name }, caller }) => {
      if (!(await accounts.hashOf(name))) throw noSuchAccount(name);
      return { credentials: await credentials.list(name, caller?.credentialId) };
    },
  );

  route(
    'DELETE /api/accounts/:name/credentials/:id',
    { who: 'admin', summary: 'End a session of an account’s, or revoke a token' },
    async ({ params: { name, id }, caller }) => {
      await credentials.end(name, id);
      log.info('A session or a token was ended.', { account: name, id, by: caller?.name });
    },
  );
}
