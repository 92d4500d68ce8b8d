// What starts a published flow. A draft may hold a faulty one, so it is judged here and not when the file is read.
import { z } from 'zod';
import type { Flow } from '../flow/flow.ts';
import { parseWith } from '../flow/format-error.ts';

/** What a flow knows as `trigger`, of a webhook's call. */
export type Call = {
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, string | readonly string[]>>;
};

/** What a flow knows as `trigger`, of a schedule's tick. */
export type Tick = {
  /** When it was due, in ISO 8601. */
  readonly time: string;
  /** It stands for this and every later tick that was missed. */
  readonly missed: boolean;
};

export const HOOKS_PATH = '/hooks/';
/** Under `HOOKS_PATH`. No flow's own path can start so. */
export const TEST_PREFIX = '_test/';

export const AUTH_HEADERS = { secret: 'X-Webhook-Secret', hmac: 'X-Signature' };
/** The first is the default. */
export const HMAC_ALGORITHMS = ['sha256', 'sha1', 'sha512'] as const;

const headerName = z.string().regex(/^[\w-]+$/, 'must be the name of a header, such as X-Signature');

const authSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('secret'), header: headerName.default(AUTH_HEADERS.secret) }),
  z.object({
    type: z.literal('hmac'),
    header: headerName.default(AUTH_HEADERS.hmac),
    algorithm: z.enum(HMAC_ALGORITHMS).default(HMAC_ALGORITHMS[0]),
  }),
]);

const webhookSchema = z.object({
  type: z.literal('webhook'),
  path: z
    .string()
    .max(200)
    .transform((path) => path.replace(/^\/+|\/+$/g, ''))
    .refine((path) => path !== '', 'must not be empty')
    .refine((path) => /^[\p{L}\p{N}_.~/-]*$/u.test(path), 'may hold only letters, digits and - _ . ~ /')
    .refine((path) => !/(?:^|\/)\.{1,2}(?:\/|$)|\/\//.test(path), 'must have a name between each two slashes')
    .refine((path) => !path.startsWith(TEST_PREFIX), `must not start with ${TEST_PREFIX}`),
  respond: z.enum(['result', 'accepted']).default('result'),
  /** The secret itself is stored apart, and is never in a flow file. */
  auth: authSchema.optional(),
});

const scheduleSchema = z.object({
  type: z.literal('schedule'),
  cron: z.string(),
  timezone: z.string().default('UTC'),
  missed: z.enum(['once', 'skip']).default('once'),
});

const triggerSchema = z.discriminatedUnion('type', [webhookSchema, scheduleSchema]);

export type WebhookAuth = z.infer<typeof authSchema>;
export type Webhook = z.infer<typeof webhookSchema>;
export type Schedule = z.infer<typeof scheduleSchema>;
export type Trigger = Webhook | Schedule;

/**
 * With its defaults. A schedule's times are judged by `Timetable`.
 * @throws FormatError
 */
export function triggerOf({ trigger }: Pick<Flow, 'trigger'>): Trigger | undefined {
  return trigger === undefined || trigger === null ? undefined : parseWith(triggerSchema, trigger, 'trigger');
}
