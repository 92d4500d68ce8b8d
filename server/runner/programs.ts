// Compiled flows, cached by version.
import type { Program } from '#shared/engine/compile.ts';
import { compileInMode } from '#shared/engine/compile-in-mode.ts';
import { partToRun, type RunMode } from '#shared/engine/mode.ts';
import type { LoadedFlow } from '#shared/flow/dependencies.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { RecentCache } from '#shared/runtime/recent-cache.ts';
import { refuseIfFaulty } from '../flow-errors.ts';
import { modeOf, readVersion } from '../store/stored-json.ts';
import { type Version, versionOf } from '../store/versions.ts';

const CACHED_CHARACTERS = 4_000_000;

export class Programs {
  private readonly cache = new RecentCache<Program>(CACHED_CHARACTERS);
  private readonly unchecked = new RecentCache<Program>(CACHED_CHARACTERS);

  constructor(private readonly limits: Limits) {}

  /** @throws Refusal if the flow has errors. */
  check(loaded: LoadedFlow, mode: RunMode): { readonly version: Version; readonly program: Program } {
    const { flow, stored, forms } = loaded;
    const version = versionOf(loaded, mode);
    const known = this.cache.get(version.id);
    if (known) return { version, program: known };
    const options = { stored, forms, limits: this.limits };
    refuseIfFaulty(partToRun(flow, mode), options);
    return { version, program: this.cache.set(version.id, compileInMode(flow, mode, options), version.flows.length) };
  }

  known(versionId: string): Program | undefined {
    return this.cache.get(versionId) ?? this.unchecked.get(versionId);
  }

  /** Not checked again: a stricter checker must not strand a run that was accepted, or a flow that was published. */
  ofStored(version: Version): Program {
    const known = this.known(version.id);
    if (known) return known;
    const { flow, stored } = readVersion(version);
    const program = compileInMode(flow, modeOf(version), { stored, limits: this.limits });
    return this.unchecked.set(version.id, program, version.flows.length);
  }
}
