// One execution of one script. A script may run once for each item of a long list, so all but the start is lazy.
import type { Budget } from '../../runtime/budget.ts';
import type { Effects, Site } from '../../runtime/effects.ts';
import type { ValueObject } from '../../values/value.ts';
import type { ScriptCaller } from '../script.ts';
import { DataMap } from './sharing/data.ts';
import { Place } from './sharing/place.ts';

const NO_VARIABLES: ValueObject = Object.freeze({});

export class Execution {
  /** The offset of the operation under way. Storing it is cheaper than a `try` around each one. */
  at = 0;
  callDepth = 0;
  /** How many filters of records are asking their closures. */
  filterDepth = 0;
  /** Inside `use(TimeCategory)`, one date less another is a duration and not a number of days. */
  usesTimeCategory = false;
  private knownEffects: Effects | undefined = undefined;
  private knownFlowData: Place | undefined = undefined;
  private knownBinding: DataMap | undefined = undefined;
  private running: ScriptCaller | undefined = undefined;
  variables: ValueObject = NO_VARIABLES;

  constructor(private readonly site: Site) {}

  begin(caller: ScriptCaller, variables: ValueObject = NO_VARIABLES): void {
    this.running = caller;
    this.variables = variables;
  }

  /** Lets go of the run's data, and makes it fit for another `begin`. */
  end(): void {
    this.running = this.knownEffects = this.knownFlowData = this.knownBinding = undefined;
    this.variables = NO_VARIABLES;
    this.at = 0;
  }

  get caller(): ScriptCaller {
    if (!this.running) throw new TypeError('a script was used after its end');
    return this.running;
  }

  get budget(): Budget {
    return this.caller.budget;
  }

  get effects(): Effects {
    this.knownEffects ??= this.caller.effects(this.site);
    return this.knownEffects;
  }

  /** The place of `$`. */
  get flowData(): Place {
    this.knownFlowData ??= new Place();
    return this.knownFlowData;
  }

  get hasWrittenFlowData(): boolean {
    return this.knownFlowData?.find() !== undefined;
  }

  /** The card's variables, and those that the script assigns without declaring them. */
  get binding(): DataMap {
    this.knownBinding ??= new DataMap(this.variables);
    return this.knownBinding;
  }
}
