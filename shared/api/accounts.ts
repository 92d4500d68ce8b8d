import { z } from 'zod';
import { time } from './parts.ts';
import { ROLES } from './roles.ts';

const role = z.enum(ROLES);

export const SHORTEST_PASSWORD = 10;
const LONGEST_PASSWORD = 1000;

/** Without letters of other scripts, so that no name can pass for another. */
export const accountName = z
  .string()
  .trim()
  .toLowerCase()
  .min(1)
  .max(100)
  .regex(/^[a-z\d][\w.@+-]*$/, 'must start with a letter or a digit, and have only A to Z, digits and . _ @ + -');

const newPassword = z
  .string()
  .min(SHORTEST_PASSWORD, `must have at least ${SHORTEST_PASSWORD} characters`)
  .max(LONGEST_PASSWORD);
const typedPassword = z.string().min(1).max(LONGEST_PASSWORD);

export const identity = z.lazy(() =>
  z.discriminatedUnion('state', [
    z.object({ state: z.literal('open') }).describe('Loopback without accounts: anyone may do anything.'),
    z.object({ state: z.literal('set-up') }).describe('The first account is yet to be made, with the code.'),
    z.object({ state: z.literal('signed-out') }),
    z.object({ state: z.literal('signed-in'), name: z.string(), role, publicUrl: z.string().optional() }),
  ]),
);
export type Identity = z.infer<typeof identity>;

export const setUpRequest = z.object({
  name: accountName,
  password: newPassword,
  code: z.string().max(100).optional().describe('From the console of a server that others can reach.'),
});
export type SetUpRequest = z.infer<typeof setUpRequest>;

export const signInRequest = z.object({ name: accountName, password: typedPassword });
export type SignInRequest = z.infer<typeof signInRequest>;

export const passwordRequest = z.object({ current: typedPassword, password: newPassword });
export type PasswordRequest = z.infer<typeof passwordRequest>;

const account = z.lazy(() => z.object({ name: z.string(), role, createdAt: time, signedInAt: time.nullable() }));
export type Account = z.infer<typeof account>;

export const accountList = z.lazy(() => z.object({ accounts: z.array(account) }));

export const accountRequest = z.object({ name: accountName, role, password: newPassword });
export type AccountRequest = z.infer<typeof accountRequest>;

export const accountChange = z.object({ role: role.optional(), password: newPassword.optional() });
export type AccountChange = z.infer<typeof accountChange>;

const CREDENTIAL_KINDS = ['session', 'token'] as const;
export type CredentialKind = (typeof CREDENTIAL_KINDS)[number];

const credential = z.lazy(() =>
  z.object({
    id: z.string(),
    kind: z.enum(CREDENTIAL_KINDS),
    label: z.string().describe('A token’s name, or a session’s User-Agent.'),
    role: role.describe('What it may do at present.'),
    address: z.string().describe('Of its last use.'),
    createdAt: time,
    usedAt: time.nullable().describe('To the minute.'),
    expiresAt: time.nullable(),
    isCurrent: z.boolean().describe('This request came with it.'),
  }),
);
export type Credential = z.infer<typeof credential>;

export const credentialList = z.lazy(() => z.object({ credentials: z.array(credential) }));

export const tokenRequest = z.object({
  label: z
    .string()
    .trim()
    .min(1)
    .max(100)
    .regex(/^\P{Cc}*$/u),
  role: role.optional().describe('That of the account, if left out.'),
  days: z.int().min(1).max(3650).optional().describe('It does not expire, if left out.'),
});
export type TokenRequest = z.infer<typeof tokenRequest>;

export const newToken = z.lazy(() => z.object({ id: z.string(), token: z.string().describe('Never shown again.') }));
export type NewToken = z.infer<typeof newToken>;
