// `1..5` and `'a'..<'e'`: lists that work their items out on demand.
import type { Budget } from '../../../runtime/budget.ts';
import type { ClassName } from './classes.ts';
import { fail } from './exceptions.ts';
import { List } from './lists.ts';
import { type GroovyValue, isInt, textOf } from './value.ts';

/** The ends as they were written, which is how `list[1..<-1]` reads them. */
export interface Bounds {
  readonly first: GroovyValue;
  readonly last: GroovyValue;
  readonly skipsFirst: boolean;
  readonly skipsLast: boolean;
}

export class Range extends List {
  constructor(
    readonly bounds: Bounds,
    readonly size: number,
    readonly isReversed: boolean,
    private readonly itemAt: (index: number) => GroovyValue,
    private readonly budget: Budget,
  ) {
    super();
  }

  get type(): ClassName {
    return isInt(this.bounds.first) && isInt(this.bounds.last) ? 'IntRange' : 'Range';
  }

  at(index: number): GroovyValue {
    return index < this.size ? this.itemAt(index) : null;
  }

  items(): readonly GroovyValue[] {
    this.budget.allowItems(this.size);
    return Array.from({ length: this.size }, (_, index) => this.itemAt(index));
  }

  edit(): GroovyValue[] {
    return fail('UnsupportedOperationException', null, 'A range cannot be changed. Call toList() on it first.');
  }

  override interpolated(): string {
    return super.text();
  }

  override text(): string {
    const { first, last, skipsFirst, skipsLast } = this.bounds;
    return `${textOf(first)}${skipsFirst ? '<' : ''}..${skipsLast ? '<' : ''}${textOf(last)}`;
  }
}
