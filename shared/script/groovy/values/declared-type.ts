// The type of a variable, a parameter, a cast or an array's items.
import type { ClassName } from './classes.ts';

export interface DeclaredType {
  readonly name: ClassName;
  /** `int`, which unlike `Integer` cannot be null. Of an array, this tells of its innermost items. */
  readonly isPrimitive: boolean;
  /** 2 for `int[][]`. */
  readonly dimensions: number;
}

export const PRIMITIVES: ReadonlyMap<string, ClassName> = new Map([
  ['boolean', 'Boolean'],
  ['char', 'Character'],
  ['byte', 'Byte'],
  ['short', 'Short'],
  ['int', 'Integer'],
  ['long', 'Long'],
  ['float', 'Float'],
  ['double', 'Double'],
]);

export function classType(name: ClassName): DeclaredType {
  return { name, isPrimitive: false, dimensions: 0 };
}

export function primitiveType(name: ClassName): DeclaredType {
  return { name, isPrimitive: true, dimensions: 0 };
}

export function itemTypeOf(array: DeclaredType): DeclaredType {
  return { ...array, dimensions: array.dimensions - 1 };
}

export function takesNull({ isPrimitive, dimensions }: DeclaredType): boolean {
  return !isPrimitive || dimensions > 0;
}

/** As a script writes it: `int[]`. */
export function spellType({ name, isPrimitive, dimensions }: DeclaredType): string {
  const keyword = [...PRIMITIVES].find(([, boxed]) => isPrimitive && boxed === name)?.[0];
  return (keyword ?? name) + '[]'.repeat(dimensions);
}
