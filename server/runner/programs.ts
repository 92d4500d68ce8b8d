// Compiled flows, cached by version.
import { createHash } from 'node:crypto';
import { compileFlow, type Program } from '#shared/engine/compile.ts';
import type { LoadedFlow } from '#shared/flow/dependencies.ts';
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
  check({ flow, stored, links, forms }: LoadedFlow): { readonly version: Version; readonly program: Program } {
    const flows = stringifyJson([flow, ...stored.values()]);
    const actions = links.size === 0 ? null : stringifyJson([...links]);
    const id = createHash('sha256')
      .update(flows)
      .update(actions ?? '')
      .digest('base64url');
    const version = { id, flows, actions };
    const known = this.cache.get(version.id);
    if (known) return { version, program: known };
    const options = { stored, forms, limits: this.limits };
    refuseIfFaulty(flow, options);
    return { version, program: this.cache.set(version.id, compileFlow(flow, options), flows.length) };
  }

  /** Not checked again: a stricter checker must not strand a run that was accepted. */
  ofStored(version: Version): Program {
    const known = this.cache.get(version.id);
    if (known) return known;
    const { flow, stored } = readVersion(version);
    return compileFlow(flow, { stored, limits: this.limits });
  }
}
