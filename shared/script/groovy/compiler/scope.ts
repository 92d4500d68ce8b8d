// Gives each variable a slot in a frame, so that no name is looked up while a script runs.
import type { DeclaredType } from '../values/declared-type.ts';

export interface Local {
  readonly slot: number;
  /** How many frames out from the one that asks. */
  readonly hops: number;
  readonly type: DeclaredType | undefined;
  readonly isFinal: boolean;
}

export class Scope {
  private readonly locals = new Map<string, Omit<Local, 'hops'>>();
  private readonly frame: { size: number };

  constructor(
    private readonly parent: Scope | undefined,
    private readonly startsFrame: boolean,
  ) {
    this.frame = parent && !startsFrame ? parent.frame : { size: 0 };
  }

  /** A slot with no name, for a value that the compiled code must hold on to. */
  reserve(): number {
    return this.frame.size++;
  }

  declare(name: string, type: DeclaredType | undefined, isFinal: boolean): Local {
    const local = { slot: this.reserve(), type, isFinal };
    this.locals.set(name, local);
    return { ...local, hops: 0 };
  }

  names(): string[] {
    return [...this.locals.keys(), ...(this.parent?.names() ?? [])];
  }

  find(name: string): Local | undefined {
    const own = this.locals.get(name);
    if (own) return { ...own, hops: 0 };
    const outer = this.parent?.find(name);
    return outer && this.startsFrame ? { ...outer, hops: outer.hops + 1 } : outer;
  }
}
