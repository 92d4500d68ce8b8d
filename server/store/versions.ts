// What a run starts with: a flow, the stored flows that it calls, and their actions. Named by its digest, so stored once.
import { createHash } from 'node:crypto';
import type { Kysely } from 'kysely';
import type { RunMode } from '#shared/engine/mode.ts';
import type { LoadedFlow } from '#shared/flow/dependencies.ts';
import { withoutTests } from '#shared/flow/edits/tests.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Tables } from './tables.ts';

export type Version = Omit<Tables['versions'], 'kept_until'>;

const DAY_MS = 86_400_000;

export function versionOf({ flow, stored, links }: LoadedFlow, mode: RunMode = {}): Version {
  const parts = {
    flows: stringifyJson([flow, ...stored.values()].map(withoutTests)),
    actions: links.size === 0 ? null : stringifyJson([...links]),
    mode: Object.keys(mode).length === 0 ? null : stringifyJson(mode),
  };
  const hash = createHash('sha256');
  for (const part of Object.values(parts)) hash.update(part ?? '');
  return { id: hash.digest('base64url'), ...parts };
}

/** It is safe from pruning for a day at least, also if no run has it. */
export async function insertVersion(trx: Kysely<Tables>, version: Version): Promise<void> {
  const keptUntil = (Math.floor(Date.now() / DAY_MS) + 2) * DAY_MS;
  await trx
    .insertInto('versions')
    .values({ ...version, kept_until: keptUntil })
    .onConflict((conflict) =>
      conflict.column('id').doUpdateSet({ kept_until: keptUntil }).where('versions.kept_until', '<', keptUntil),
    )
    .execute();
}

export function selectVersion(db: Kysely<Tables>, id: string): Promise<Version> {
  const versions = db.selectFrom('versions').select(['id', 'flows', 'actions', 'mode']);
  return versions.where('id', '=', id).executeTakeFirstOrThrow();
}
