import type { Kysely } from 'kysely';
import { loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '#shared/runtime/limits.ts';
import { type Definitions, publishedSource } from '../store/definitions.ts';
import type { Tables } from '../store/tables.ts';
import { insertVersion, versionOf } from '../store/versions.ts';

/** A published flow whose version is stored, ready for runs to refer to. */
export interface Startable {
  readonly flowName: string;
  readonly versionId: string;
  readonly timeoutSeconds: number;
}

export async function startableOf(flow: Flow, stored: Definitions, trx: Kysely<Tables>): Promise<Startable> {
  const version = versionOf(await loadFlow(flow, publishedSource(stored)));
  await insertVersion(trx, version);
  return { flowName: flow.name, versionId: version.id, timeoutSeconds: flow.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS };
}
