// The values of a running flow. Names are resolved to slots when the flow is compiled. Inline child flows share
// their flow's slots, so a loop allocates nothing for an item; a flow called by name has a scope of its own.

import type { ActionOutcome, ActionRequest } from '../connectors/model.ts';
import type { HttpOutcome, HttpRequest } from '../http/message.ts';
import { type Forms, formsOf } from '../records/form.ts';
import type { RecordOutcome, RecordRead, RecordWrite } from '../records/request.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Effects, Site } from '../runtime/effects.ts';
import { Halt, RunError } from '../runtime/errors.ts';
import { after, type Step } from '../runtime/step.ts';
import type { ScriptCaller } from '../script/script.ts';
import { type Editable, force } from '../values/patch.ts';
import type { Value } from '../values/value.ts';
import { FORMS_CALL } from './call-name.ts';
import type { Host } from './host.ts';
import { randomFrom } from './random.ts';
import type { CardWatch, FrameWatch, Item, Watcher } from './watcher.ts';

/** What all the scopes of one run share. */
export interface RunState {
  readonly budget: Budget;
  readonly host: Host;
  readonly watcher: Watcher;
  /** By the number that the compiler gave each card. */
  readonly cardWatches: CardWatch[];
  readonly frameWatches: Map<string, FrameWatch>;
  /** Once a card or a script has asked for them. */
  forms?: Step<Forms>;
}

interface Caller {
  readonly scope: Scope;
  readonly site: Site;
}

export type Evaluator<T> = (scope: Scope) => Step<T>;

export class Scope implements ScriptCaller {
  readonly budget: Budget;

  private constructor(
    readonly run: RunState,
    readonly slots: Editable[],
    private readonly caller: Caller | undefined,
    private readonly depth: number,
  ) {
    this.budget = run.budget;
  }

  static of(run: RunState, size: number): Scope {
    return new Scope(run, emptySlots(size), undefined, 0);
  }

  /** For items that run at the same time as others. */
  fork(): Scope {
    return new Scope(this.run, [...this.slots], this.caller, this.depth);
  }

  /** For a flow that is called by name from `site`. */
  call(site: Site, size: number): Scope {
    const { childFlowDepth } = this.budget.limits;
    if (this.depth >= childFlowDepth) {
      throw new Halt(`Flows call each other deeper than the limit of ${childFlowDepth} levels.`);
    }
    return new Scope(this.run, emptySlots(size), { scope: this, site }, this.depth + 1);
  }

  read(slot: number): Value {
    return force(this.slots[slot] ?? null);
  }

  effects(site: Site): Effects {
    return new NumberedEffects(this, site);
  }

  itemAt(site: Site): Item {
    const outer = this.caller?.scope.itemAt(this.caller.site) ?? [];
    return [...outer, ...site.indexSlots.map((slot) => Number(this.slots[slot]))];
  }

  /** The frames whose indexes `itemAt` gives. */
  loopsAt(site: Site): readonly string[] {
    return [...(this.caller?.scope.loopsAt(this.caller.site) ?? []), ...(site.loopKeys ?? [])];
  }

  /** Whether each loop around the site is at the item that the watcher has stepped to, if it steps. */
  isAtSteps({ indexSlots, loopKeys = [] }: Site, depth: number = indexSlots.length): boolean {
    const { steps } = this.run.watcher;
    if (!steps) return true;
    for (let at = 0; at < depth; at++) {
      if (this.slots[indexSlots[at] ?? 0] !== (steps.get(loopKeys[at] ?? '') ?? 0)) return false;
    }
    return this.caller?.scope.isAtSteps(this.caller.site) ?? true;
  }

  /** Names one execution of a site among all those of the run. Journals are keyed by it, so its spelling must last. */
  nameOf(site: Site): string {
    const outer = this.caller ? `${this.caller.scope.nameOf(this.caller.site)}>` : '';
    const indexes = site.indexSlots.map((slot) => this.slots[slot]).join(',');
    return `${outer}${site.cardKey}[${indexes}]${site.field && JSON.stringify(site.field)}`;
  }
}

function emptySlots(size: number): Editable[] {
  return new Array<Editable>(size).fill(null);
}

class NumberedEffects implements Effects {
  private name: string | undefined;
  private calls = 0;

  constructor(
    private readonly scope: Scope,
    private readonly site: Site,
  ) {}

  get baseUrl(): string | undefined {
    return this.scope.run.host.baseUrl;
  }

  http(request: HttpRequest): Step<HttpOutcome> {
    return this.scope.run.host.http(this.nextCall(), request, this.scope.budget.signal);
  }

  action(request: ActionRequest): Step<ActionOutcome> {
    const { run, budget } = this.scope;
    return run.host.action(this.nextCall(), request, { budget, log: (line) => this.log(line) });
  }

  /** The call is the run's own and not a card's, since under concurrency any card may be the first to ask. */
  forms(): Step<Forms> {
    const { run } = this.scope;
    run.forms ??= after(run.host.records(FORMS_CALL, { kind: 'forms' }), (outcome) => {
      if ('failure' in outcome) throw new RunError(outcome.failure);
      run.forms = formsOf('forms' in outcome ? outcome.forms : []);
      return run.forms;
    });
    return run.forms;
  }

  records(request: RecordRead | RecordWrite): Step<RecordOutcome> {
    return this.scope.run.host.records(this.nextCall(), request);
  }

  sleep(milliseconds: number): Step<null> {
    return this.scope.run.host.sleep(this.nextCall(), milliseconds, this.scope.budget.signal);
  }

  now(): number {
    return this.scope.run.host.now(this.nextCall());
  }

  random(): number {
    return randomFrom(`${this.scope.run.host.seed} ${this.nextCall()}`);
  }

  log(line: string): void {
    this.scope.run.watcher.log(this.site, this.scope.itemAt(this.site), line);
  }

  private nextCall(): string {
    this.scope.budget.throwIfStopped();
    this.name ??= this.scope.nameOf(this.site);
    return `${this.name}#${this.calls++}`;
  }
}
