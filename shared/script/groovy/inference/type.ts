// What a value inside a script may be. A shape cannot say it: a script has sets, entries and closures, and it matters
// which list a value is, because a write to it shows through every alias.
import type { Shape } from '../../../types/shape.ts';
import type { Stop } from '../records/rules.ts';
import type { Expression, NodeOf } from '../syntax/tree.ts';
import { CLASS_NAMES, type ClassName, extendsClass } from '../values/classes.ts';

/** A value is one of these. With none, there is no value: the code fails or jumps. */
export type Type = readonly Variant[];

export type Variant = Plain | Container | EntryOf | Routine | NamedClass;

/** Known by its class alone, or by an ancestor of it. `Object` may be anything. */
export interface Plain {
  readonly kind: 'plain';
  readonly className: ClassName;
  readonly isSampled: boolean;
  /** Of flow data. */
  readonly shape?: Shape;
  /** Of a text that may name a form. */
  readonly token?: Token;
  /** Of a dot walk whose form is known. */
  readonly stop?: Stop;
}

export interface Token {
  readonly text: string;
  readonly isSampled: boolean;
  /** Where it is written under its key. */
  readonly node?: Expression | undefined;
}

/** A thing that learns more as inference goes on. If it does so after it was read, another pass is needed. */
export interface Watched {
  readInPass: number;
}

/** All that a variable ever holds. */
export interface Cell extends Watched {
  type: Type;
}

/** Every list or map that one place in the script makes, or that one part of the flow's data stands for. */
export interface Container extends Watched {
  readonly kind: 'container';
  readonly className: ClassName;
  /** Of flow data: what it holds before any write. */
  readonly shape: Shape | undefined;
  /** What is written under a constant key, or at an index of a short list literal. */
  readonly fields: Map<string, Type>;
  /** What is written under a computed key, and so may stand under any. */
  rest: Type;
  /** All that is written, under any key. */
  values: Type;
  keys: Type;
  entry?: EntryOf;
  isSampled: boolean;
  /** Whether its items may have left their indexes. */
  isReordered: boolean;
  /** Whether a value of unknown type may be this one. */
  hasEscaped: boolean;
}

export interface EntryOf {
  readonly kind: 'entry';
  readonly className: 'Entry';
  readonly map: Container;
}

/** A closure or a function. Its parameters hold what all of its calls pass. */
export interface Routine extends Watched {
  readonly kind: 'routine';
  readonly className: 'Closure';
  readonly node: NodeOf<'closure' | 'function'>;
  readonly result: Cell;
  /** Its own delegate, then those of the closures around it. */
  readonly delegates: readonly Cell[];
  ranInPass: number;
  /** Whether it may be called where that cannot be seen. */
  hasEscaped: boolean;
}

export interface NamedClass {
  readonly kind: 'class';
  readonly className: 'Class';
  readonly name: ClassName;
}

/** A value that is handed over, with its text if it is a constant that can be a key. */
export interface Argument {
  readonly type: Type;
  readonly key?: string | undefined;
}

function typeOfEachClass(make: (name: ClassName) => Variant): (name: ClassName) => Type {
  const types = new Map(CLASS_NAMES.map((name) => [name, [make(name)]]));
  return (name) => types.get(name) ?? [make(name)];
}

const sureType = typeOfEachClass((className) => ({ kind: 'plain', className, isSampled: false }));
const sampledType = typeOfEachClass((className) => ({ kind: 'plain', className, isSampled: true }));
export const classType = typeOfEachClass((name) => ({ kind: 'class', className: 'Class', name }));

export function plain(className: ClassName, isSampled = false): Type {
  return isSampled ? sampledType(className) : sureType(className);
}

export const NEVER: Type = [];
export const ANY = plain('Object');
export const NULL = plain('NullObject');
export const STRING = plain('String');
export const NUMBER = plain('Number');
export const BOOLEAN = plain('Boolean');

/** Gives `first` itself when `second` adds nothing to it. */
export function union(first: Type, second: Type): Type {
  if (first.length === 0) return second;
  let all: Variant[] | undefined;
  for (const variant of second) {
    if (first.includes(variant)) continue;
    all ??= [...first];
    all.push(variant);
  }
  return all ?? first;
}

export function unionOf<T>(parts: Iterable<T>, typeOf: (part: T) => Type): Type {
  let type = NEVER;
  for (const part of parts) type = union(type, typeOf(part));
  return type;
}

export function isNull({ className }: Variant): boolean {
  return className === 'NullObject';
}

export function withoutNull(type: Type): Type {
  return type.filter((variant) => !isNull(variant));
}

export function isSampled(variant: Variant): boolean {
  return variant.kind === 'entry' ? variant.map.isSampled : 'isSampled' in variant && variant.isSampled;
}

export function stopOf(variant: Variant): Stop | undefined {
  return variant.kind === 'plain' ? variant.stop : undefined;
}

/** An array counts as a list, whose methods it has. */
function descendsFrom(name: ClassName, ancestor: ClassName): boolean {
  return extendsClass(name, ancestor) || (extendsClass(name, 'Array') && extendsClass('List', ancestor));
}

const KIN = new Map<ClassName, ReadonlySet<ClassName>>();

/** All that an instance of the class may also be. */
function kinOf(name: ClassName): ReadonlySet<ClassName> {
  const known = KIN.get(name);
  if (known) return known;
  const descendants = CLASS_NAMES.filter((each) => descendsFrom(each, name));
  const kin = new Set(CLASS_NAMES.filter((other) => descendants.some((each) => descendsFrom(each, other))));
  KIN.set(name, kin);
  return kin;
}

export function isA({ className }: Pick<Variant, 'className'>, ancestor: ClassName): boolean {
  return descendsFrom(className, ancestor);
}

export function mayBe({ className }: Pick<Variant, 'className'>, other: ClassName): boolean {
  return kinOf(className).has(other);
}
