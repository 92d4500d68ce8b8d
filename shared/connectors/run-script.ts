// Runs what stands in a connector type and in no flow: a script, or an action's cards.
import type { Program } from '../engine/compile.ts';
import type { ActionCaller, Host } from '../engine/host.ts';
import { Scope } from '../engine/scope.ts';
import { UNWATCHED } from '../engine/watcher.ts';
import type { Effects, HttpService, Site } from '../runtime/effects.ts';
import { parseScript } from '../script/languages.ts';
import type { CompiledScript } from '../script/script.ts';
import { force } from '../values/patch.ts';
import type { Value, ValueObject } from '../values/value.ts';

export interface Stage extends ActionCaller {
  readonly host: Host;
}

const SITE: Site = { cardId: '', cardKey: '', field: '', indexSlots: [] };

const compiled = new WeakMap<object, CompiledScript>();

/** @param serviceOn Makes `connector` or `context`, whose requests are numbered with the script's other effects. */
export async function runScript(
  source: string,
  variables: ValueObject,
  stage: Stage,
  serviceOn?: (effects: Effects) => HttpService,
): Promise<Value> {
  const parsed = parseScript({ source }, stage.budget.limits);
  const script = compiled.get(parsed) ?? parsed.compile({ site: SITE, slotOf: () => undefined, names: () => [] });
  compiled.set(parsed, script);
  const own = scopeOn(stage, 0).effects(SITE);
  const effects = Object.assign(own, { service: serviceOn?.(own) });
  return force(await script({ budget: stage.budget, run: {}, read: () => null, effects: () => effects }, variables));
}

export async function runCards({ root }: Program, input: ValueObject, stage: Stage): Promise<Value> {
  return force((await root.run(scopeOn(stage, root.size), input)) ?? null);
}

function scopeOn({ budget, host, log }: Stage, size: number): Scope {
  const watcher = { ...UNWATCHED, log: (_site: Site, _item: unknown, line: string) => log(line) };
  return Scope.of({ budget, host, watcher, cardWatches: [], frameWatches: new Map() }, size);
}
