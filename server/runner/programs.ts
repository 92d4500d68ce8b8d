// Compiled flows, cached by version.
import { createHash } from 'node:crypto';
import type { Program } from '#shared/engine/compile.ts';
import { compileInMode } from '#shared/engine/compile-in-mode.ts';
import { partToRun, type RunMode } from '#shared/engine/mode.ts';
import type { LoadedFlow } from '#shared/flow/dependencies.ts';
import { withoutTests } from '#shared/flow/edits/tests.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { RecentCache } from '#shared/runtime/recent-cache.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { refuseIfFaulty } from '../flow-errors.ts';
import type { Version } from '../store/runs.ts';
import { modeOf, readVersion } from '../store/stored-json.ts';

const CACHED_CHARACTERS = 4_000_000;

export class Programs {
  private readonly cache = new RecentCache<Program>(CACHED_CHARACTERS);

  constructor(private readonly limits: Limits) {}

  /** @throws Refusal if the flow has errors. */
  check(loaded: LoadedFlow, mode: RunMode): { readonly version: Version; readonly program: Program } {
    const { flow, stored, links, forms } = loaded;
    const parts = {
      flows: stringifyJson([flow, ...stored.values()].map(withoutTests)),
      actions: links.size === 0 ? null : stringifyJson([...links]),
      mode: Object.keys(mode).length === 0 ? null : stringifyJson(mode),
    };
    const hash = createHash('sha256');
    for (const part of Object.values(parts)) hash.update(part ?? '');
    const version = { id: hash.digest('base64url'), ...parts };
    const known = this.cache.get(version.id);
    if (known) return { version, program: known };
    const options = { stored, forms, limits: this.limits };
    refuseIfFaulty(partToRun(flow, mode), options);
    return { version, program: this.cache.set(version.id, compileInMode(flow, mode, options), parts.flows.length) };
  }

  /** Not checked again: a stricter checker must not strand a run that was accepted. */
  ofStored(version: Version): Program {
    const known = this.cache.get(version.id);
    if (known) return known;
    const { flow, stored } = readVersion(version);
    return compileInMode(flow, modeOf(version), { stored, limits: this.limits });
  }
}
