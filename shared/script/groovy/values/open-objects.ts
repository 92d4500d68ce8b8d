// Objects whose properties or methods are not known until the script names them.
import type { Step } from '../../../runtime/step.ts';
import type { Execution } from '../execution.ts';
import type { ClassName } from './classes.ts';
import type { MapValue } from './maps.ts';
import { GroovyObject, type GroovyValue, textOf } from './value.ts';

/** An Expando, or the script's `binding`: its properties are the entries of a map. */
export class PropertyBag extends GroovyObject {
  constructor(
    readonly type: Extract<ClassName, 'Expando' | 'Binding'>,
    readonly properties: MapValue,
  ) {
    super();
  }

  override text(): string {
    return `{${this.properties.entries().map(textOf).join(', ')}}`;
  }
}

/** Takes a call of any name as a part of what it builds. */
export abstract class Builder extends GroovyObject {
  abstract build(name: string, args: readonly GroovyValue[], execution: Execution): Step<GroovyValue>;
}

/** Stands for data that is fetched when a property is read. */
export abstract class LazyObject extends GroovyObject {
  abstract property(name: string): Step<GroovyValue>;

  /** What it stands for, where that is known without a fetch. @throws RunError where not. */
  abstract settled(): GroovyValue;
}
