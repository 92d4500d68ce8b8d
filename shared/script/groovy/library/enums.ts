// Enums: their constants, and the methods that they all have.

import { instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { NamedValue } from '../values/class-value.ts';
import { type ClassName, qualifiedName } from '../values/classes.ts';
import { fail } from '../values/exceptions.ts';
import { FixedArray } from '../values/lists.ts';
import type { GroovyValue } from '../values/value.ts';

export class EnumValue extends NamedValue {
  /** @param family All the constants of its enum, in their order. */
  constructor(
    type: ClassName,
    name: string,
    readonly family: readonly EnumValue[],
  ) {
    super(type, name);
  }

  get ordinal(): number {
    return this.family.indexOf(this);
  }

  /** After the last comes the first. */
  plus(steps: number): EnumValue {
    return this.family.at((this.ordinal + steps) % this.family.length) ?? this;
  }

  override compareTo(other: GroovyValue): number | undefined {
    return other instanceof EnumValue && other.type === this.type ? this.ordinal - other.ordinal : undefined;
  }
}

export function enumOf(type: ClassName, names: string): readonly EnumValue[] {
  const family: EnumValue[] = [];
  for (const name of names.split(' ')) family.push(new EnumValue(type, name, family));
  return family;
}

export function constantOf(type: ClassName, family: readonly EnumValue[], name: string): EnumValue {
  return (
    family.find((each) => each.name === name) ??
    fail(
      'IllegalArgumentException',
      `No enum constant ${qualifiedName(type)}.${name}`,
      `${type} has no constant "${name}". It has ${family.map((each) => each.name).join(', ')}.`,
    )
  );
}

export function enumTable(type: ClassName, family: readonly EnumValue[], more: readonly Row<null>[] = []): MethodTable {
  return statics(type, [
    ...family.map((each): Row<null> => [`${each.name} -> ${type}`, `A constant of ${type}.`, () => each]),
    [`values() -> Array<${type}>`, 'All of them, in order.', () => new FixedArray([...family])],
    [`valueOf(String name) -> ${type}`, 'The one of that name.', (_, call) => constantOf(type, family, call.text(0))],
    ...more,
  ]);
}

export const ENUM: MethodTable = methods('Enum', instance(EnumValue), [
  ['name() -> String', 'Its name.', (self) => self.name],
  ['ordinal() -> Number', 'Its place among the others, from 0.', (self) => self.ordinal],
  ['next() -> Self', 'The one after it.', (self) => self.plus(1)],
  ['previous() -> Self', 'The one before it.', (self) => self.plus(-1)],
]);
