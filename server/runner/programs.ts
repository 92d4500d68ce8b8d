// Compiled flows, cached by version.
import { createHash } from 'node:crypto';
import { compileFlow, type Program } from '#shared/engine/compile.ts';
import type { StoredFlows } from '#shared/flow/called-flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { RecentCache } from '#shared/runtime/recent-cache.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { refuseIfFaulty } from '../flow-errors.ts';
import type { Version } from '../store/runs.ts';
import { readVersion } from '../store/stored-json.ts';

const CACHED_CHARACTERS = 4_000_000;

export class Programs {
  private readonly cache = new RecentCache<Program>(CACHED_CHARACTERS);

  constructor(private readonly limits: Limits) {}

  /** @throws Refusal if the flow has errors. */
  check(flow: Flow, stored: StoredFlows): { readonly version: Version; readonly program: Program } {
    const flows = stringifyJson([flow, ...stored.values()]);
    const version = { id: createHash('sha256').update(flows).digest('base64url'), flows };
    const known = this.cache.get(version.id);
    if (known) return { version, program: known };
    const options = { stored, limits: this.limits };
    refuseIfFaulty(flow, options);
    return { version, program: this.cache.set(version.id, compileFlow(flow, options), flows.length) };
  }

  /** Not checked again: a stricter checker must not strand a run that was accepted. */
  ofStored(version: Version): Program {
    const known = this.cache.get(version.id);
    if (known) return known;
    const { flow, stored } = readVersion(version.flows);
    return compileFlow(flow, { stored, limits: this.limits });
  }
}
