// Calls a server as one of its users.
import { expect } from 'vitest';
import type { Server } from '../program.fixture.ts';

export const PASSWORD = 'plum orchard 42';
export const EXPOSED = { FLOWDECK_PUBLIC_URL: 'https://flows.example.com' };

export const codeOf = (server: Server) => /with the code (\S+)/.exec(server.printed.out)?.[1];
export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

/** `as` has the headers that act in the new session. */
export async function enter(server: Server, path: string, body: object, headers = {}) {
  const response = await fetch(`${server.url}/api${path}`, { method: 'POST', headers, body: JSON.stringify(body) });
  const as = { cookie: response.headers.get('set-cookie')?.split(';')[0] ?? '' };
  return { status: response.status, headers: response.headers, text: await response.text(), as };
}

export const setUp = (server: Server, name = 'ada', code = codeOf(server)) =>
  enter(server, '/set-up', { name, password: PASSWORD, code });

export const signIn = (server: Server, name: string, password = PASSWORD, headers = {}) =>
  enter(server, '/session', { name, password }, headers);

/** Makes an account, and signs in to it. */
export async function join(server: Server, admin: object, name: string, role: string) {
  expect((await server.api('POST', '/accounts', { name, role, password: PASSWORD }, admin)).status).toBe(204);
  return (await signIn(server, name)).as;
}

export async function tokenOf(server: Server, session: object, more = {}) {
  const { json } = await server.api('POST', '/account/tokens', { label: 'A script', ...more }, session);
  return { ...json, as: bearer(json.token) };
}
