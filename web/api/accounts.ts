import type {
  Account,
  AccountChange,
  AccountRequest,
  Credential,
  NewToken,
  PasswordRequest,
  SetUpRequest,
  SignInRequest,
  TokenRequest,
} from '#shared/api/accounts.ts';
import { request, SESSION_PATH } from './request.ts';

export const ACCOUNTS_PATH = '/accounts';

/** Without a name, one's own. */
function accountPath(name?: string): string {
  return name === undefined ? '/account' : `${ACCOUNTS_PATH}/${encodeURIComponent(name)}`;
}

export function setUp(first: SetUpRequest): Promise<null> {
  return request('POST', '/set-up', first);
}

export function signIn(asked: SignInRequest): Promise<null> {
  return request('POST', SESSION_PATH, asked);
}

export function signOut(): Promise<null> {
  return request('DELETE', SESSION_PATH);
}

export function changePassword(passwords: PasswordRequest): Promise<null> {
  return request('PUT', `${accountPath()}/password`, passwords);
}

export function createToken(asked: TokenRequest): Promise<NewToken> {
  return request('POST', `${accountPath()}/tokens`, asked);
}

export async function listCredentials(name?: string): Promise<readonly Credential[]> {
  return (await request<{ credentials: Credential[] }>('GET', `${accountPath(name)}/credentials`)).credentials;
}

export function endCredential(id: string, name?: string): Promise<null> {
  return request('DELETE', `${accountPath(name)}/credentials/${id}`);
}

export async function listAccounts(): Promise<readonly Account[]> {
  return (await request<{ accounts: Account[] }>('GET', ACCOUNTS_PATH)).accounts;
}

export function createAccount(account: AccountRequest): Promise<null> {
  return request('POST', ACCOUNTS_PATH, account);
}

export function changeAccount(name: string, change: AccountChange): Promise<null> {
  return request('PATCH', accountPath(name), change);
}

export function deleteAccount(name: string): Promise<null> {
  return request('DELETE', accountPath(name));
}
