// What the variables, lists and maps of a script may hold, at any time of any run. It only ever grows.
//
// A value that goes where it cannot be followed "escapes". A write to a value of unknown type is then taken for a write
// to all that has escaped, and to nothing else.
import { itemOf } from '../../../types/join.ts';
import { hasKeys, isText, type Shape } from '../../../types/shape.ts';
import type { ClassName } from '../values/classes.ts';
import {
  ANY,
  type Argument,
  type Cell,
  type Container,
  isA,
  NEVER,
  NULL,
  STRING,
  type Type,
  union,
  unionOf,
  type Variant,
  type Watched,
} from './type.ts';

/** A type of more variants is given up on, which keeps each step of a pass short. */
const MOST_VARIANTS = 64;
const CROWDED: Type = [...ANY];
/** The items of a wider object are joined, where that loses no alias. */
const MOST_FIELDS_APART = 16;

export function newCell(): Cell {
  return { type: NEVER, readInPass: -1 };
}

export function newContainer(className: ClassName, shape?: Shape): Container {
  return {
    kind: 'container',
    className,
    shape,
    fields: new Map(),
    rest: NEVER,
    values: NEVER,
    keys: shape ? STRING : NEVER,
    isSampled: shape?.basis === 'sampled',
    isReordered: false,
    hasEscaped: false,
    readInPass: -1,
  };
}

export class Heap {
  pass = 0;
  /** Whether all that this pass has read is still true. */
  isSettled = true;
  /** Whether the flow's data may hold more than its shapes say. */
  hasWrittenData = false;
  /** Holds something once a value of unknown type may be, or hold, a closure or a class. */
  private readonly escapedCode = newCell();
  private readonly unknownMap = newContainer('Map');
  private readonly unknownList = newContainer('Collection');
  private readonly made = new Map<object, Map<unknown, Container>>();
  private readonly data = new Map<Shape, Type>();

  startPass(): void {
    this.pass++;
    this.isSettled = true;
  }

  watch<T extends Watched>(thing: T): T {
    thing.readInPass = this.pass;
    return thing;
  }

  read(cell: Cell): Type {
    return this.watch(cell).type;
  }

  write(cell: Cell, type: Type): void {
    cell.type = this.grown(cell, cell.type, type);
  }

  /** The same container in every pass. @param role Tells apart several that one place makes. */
  allocate(place: object, role: unknown, className: ClassName, isSampled = false): Container {
    const roles = this.made.get(place) ?? new Map<unknown, Container>();
    const container = roles.get(role) ?? newContainer(className);
    this.made.set(place, roles.set(role, container));
    if (isSampled) this.mark(container, 'isSampled');
    return container;
  }

  /** One part of the flow's data always has one shape, so the shape stands for it. */
  typeOfData(shape: Shape): Type {
    const type = this.data.get(shape) ?? union(variantsOfData(shape), NULL);
    this.data.set(shape, type);
    return type;
  }

  /** What stands under a key or at an index; without one, under any. */
  valueAt(holder: Variant, key?: string): Type {
    if (holder.kind !== 'container') return ANY;
    const sources = this.sourcesOf(holder);
    const at = sources.some(({ isReordered }) => isReordered) ? undefined : key;
    const written = unionOf(sources, ({ fields, rest, values }) =>
      at === undefined ? values : union(rest, fields.get(at) ?? NEVER),
    );
    const held = union(this.givenIn(holder, key), written);
    // A sample does not show every key that there can be.
    return union(held.length === 0 && holder.isSampled && holder.className === 'Map' ? ANY : held, NULL);
  }

  keysOf(map: Variant): Type {
    if (map.kind !== 'container') return ANY;
    return union(
      unionOf(this.sourcesOf(map), ({ keys }) => keys),
      NULL,
    );
  }

  /** The keys of a map that are known by name. */
  namesIn(map: Container): ReadonlySet<string> {
    const written = this.sourcesOf(map).flatMap(({ fields }) => [...fields.keys()]);
    return new Set([...(map.shape?.fields.keys() ?? []), ...written]);
  }

  /** What stands under its other keys. */
  othersIn(map: Container): Type {
    const written = unionOf(this.sourcesOf(map), ({ rest }) => rest);
    return union(this.partOf(map, map.shape?.item), written);
  }

  isWritten(map: Container, key: string): boolean {
    return this.sourcesOf(map).some(({ fields, rest }) => rest.length > 0 || fields.has(key));
  }

  /** Writes to a map. */
  put(map: Variant, key: Argument, value: Type): void {
    if (map.kind !== 'container') {
      this.put(this.unknownMap, { ...key, type: this.escape(key.type) }, this.escape(value));
      this.hasWrittenData = true;
      return;
    }
    if (map.hasEscaped) this.escape(key.type);
    map.keys = this.grown(map, map.keys, key.type);
    // A value that can only fail still leaves its key, so that one mistake is reported once.
    this.store(map, key.key, union(value, NULL));
  }

  /** Writes to a collection, which may move its items about. */
  add(list: Variant, items: Type): void {
    const container = list.kind === 'container' ? list : this.unknownList;
    if (container !== list) this.hasWrittenData = true;
    this.mark(container, 'isReordered');
    if (items.length > 0) this.store(container, undefined, container === list ? items : this.escape(items));
  }

  store(container: Container, key: string | undefined, value: Type): void {
    if (container.hasEscaped) this.escape(value);
    if (container.shape) this.hasWrittenData = true;
    if (value.length === 0) return;
    container.values = this.grown(container, container.values, value);
    if (key === undefined) container.rest = this.grown(container, container.rest, value);
    else container.fields.set(key, this.grown(container, container.fields.get(key) ?? NEVER, value));
  }

  /** Gives the type that such a value has from then on. */
  escape(type: Type): Type {
    for (const variant of type) {
      if (isA(variant, 'Closure') || isA(variant, 'Class')) this.write(this.escapedCode, ANY);
      if (variant.kind === 'entry') this.escape([variant.map]);
      if (variant.kind === 'routine') this.mark(variant, 'hasEscaped');
      if (variant.kind !== 'container' || variant.hasEscaped) continue;
      this.mark(variant, 'hasEscaped');
      this.escape(variant.keys);
      this.escape(variant.values);
    }
    return ANY;
  }

  /** For code that may do anything with these values. Gives what it gives. */
  surrender(type: Type): Type {
    for (const unknown of ANY) {
      this.put(unknown, { type: ANY }, ANY);
      this.add(unknown, ANY);
    }
    return this.escape(type);
  }

  get hasEscapedCode(): boolean {
    return this.read(this.escapedCode).length > 0;
  }

  mark<Flag extends string>(thing: Watched & Record<NoInfer<Flag>, boolean>, flag: Flag): void {
    const flags: Record<Flag, boolean> = thing;
    if (!flags[flag] && thing.readInPass === this.pass) this.isSettled = false;
    flags[flag] = true;
  }

  /** A part of flow data is only ever reached through its holder, so it need not escape before it is read. */
  partOf(holder: Container, shape: Shape | undefined): Type {
    const type = shape ? this.typeOfData(shape) : NEVER;
    if (this.watch(holder).hasEscaped) this.escape(type);
    return type;
  }

  private givenIn(holder: Container, key: string | undefined): Type {
    if (!holder.shape) return NEVER;
    const { fields, item } = holder.shape;
    if (key !== undefined) return this.partOf(holder, fields.get(key) ?? item);
    if (fields.size > MOST_FIELDS_APART && holder.shape.depth === 1) return this.partOf(holder, itemOf(holder.shape));
    if (fields.size > MOST_VARIANTS) return this.escape([holder]);
    return unionOf([item, ...fields.values()], (part) => this.partOf(holder, part));
  }

  private sourcesOf(container: Container): readonly Container[] {
    if (!this.watch(container).hasEscaped) return [container];
    return [container, this.watch(container.className === 'Map' ? this.unknownMap : this.unknownList)];
  }

  private grown(holder: Watched, old: Type, more: Type): Type {
    const all = old === CROWDED ? old : union(old, more);
    if (all !== old && holder.readInPass === this.pass) this.isSettled = false;
    if (old !== CROWDED && all.length <= MOST_VARIANTS) return all;
    this.escape(old === CROWDED ? more : all);
    return CROWDED;
  }
}

function variantsOfData(shape: Shape): Type {
  if (shape.kind === 'list') return [newContainer('ArrayList', shape)];
  if (hasKeys(shape)) return [newContainer('Map', shape)];
  const isSampled = shape.basis === 'sampled';
  return shape.kind === 'null' && !isSampled ? NULL : [{ kind: 'plain', className: classOf(shape), isSampled, shape }];
}

/** A sample of `null` says nothing of what else may stand there. */
function classOf(scalar: Shape): ClassName {
  if (isText(scalar)) return 'String';
  if (scalar.kind === 'number') return 'Number';
  return scalar.kind === 'boolean' ? 'Boolean' : 'Object';
}
