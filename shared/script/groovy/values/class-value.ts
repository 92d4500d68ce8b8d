// Classes as values, and objects that are no more than their class and a name.

import { type ClassName, qualifiedName } from './classes.ts';
import { classType, type DeclaredType, spellType } from './declared-type.ts';
import { GroovyObject, type Key, markedKey } from './value.ts';

export class ClassValue extends GroovyObject {
  constructor(readonly name: ClassName) {
    super();
  }

  get type(): 'Class' {
    return 'Class';
  }

  get declared(): DeclaredType {
    return classType(this.name);
  }

  override text(): string {
    return `class ${qualifiedName(this.name)}`;
  }

  override key(): Key {
    return markedKey(this.text());
  }
}

export class ArrayClass extends ClassValue {
  constructor(private readonly arrayType: DeclaredType) {
    super('Array');
  }

  override get declared(): DeclaredType {
    return this.arrayType;
  }

  override text(): string {
    return `class ${spellType(this.declared)}`;
  }
}

/** `RoundingMode.UP`, `Locale.US`, a UUID. */
export class NamedValue extends GroovyObject {
  constructor(
    readonly type: ClassName,
    readonly name: string,
  ) {
    super();
  }

  override text(): string {
    return this.name;
  }

  override key(): Key {
    return markedKey(`${this.type} ${this.name}`);
  }
}
