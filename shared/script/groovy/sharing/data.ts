// Flow data as a script sees it: thin wrappers, made on each read, over the source and its draft.
import type { Accessor } from '../../../values/accessor.ts';
import { countKeys } from '../../../values/key-count.ts';
import { REMOVED } from '../../../values/patch.ts';
import { getKey, isContainer, isList, type Value, type ValueList, type ValueObject } from '../../../values/value.ts';
import type { ClassName } from '../values/classes.ts';
import { List } from '../values/lists.ts';
import { Entry, MapValue } from '../values/maps.ts';
import { type GroovyValue, textOf } from '../values/value.ts';
import { type Draft, Place, type PlaceKey } from './place.ts';

/** The value that stands at `key` of the place `parent`. */
export function wrap(value: Value, parent: Place, key: PlaceKey): GroovyValue {
  if (typeof value !== 'object' || value === null) return value;
  return isList(value) ? new DataList(value, new Place(parent, key)) : new DataMap(value, parent, key);
}

export function isData(value: GroovyValue): value is DataList | DataMap {
  return value instanceof DataMap || value instanceof DataList;
}

/** Writing back what already stands at a key is no change. */
function standsAt(value: GroovyValue, place: Place, key: PlaceKey): boolean {
  return isData(value) && value.place.isChildOf(place, key) && !place.find()?.replaced?.has(key);
}

export class DataList extends List {
  constructor(
    readonly source: ValueList,
    readonly place: Place,
  ) {
    super();
  }

  get type(): ClassName {
    return 'ArrayList';
  }

  get draft(): Draft | undefined {
    return this.place.find();
  }

  get size(): number {
    const { draft } = this;
    return draft?.copy?.length ?? this.source.length + (draft?.appended?.length ?? 0);
  }

  at(index: number): GroovyValue {
    const { draft } = this;
    if (draft) {
      if (draft.copy) return draft.copy[index] ?? null;
      if (index >= this.source.length) return draft.appended?.[index - this.source.length] ?? null;
      const replaced = draft.replaced?.get(index);
      if (replaced !== undefined && replaced !== REMOVED) return replaced;
    }
    return wrap(this.source[index] ?? null, this.place, index);
  }

  items(): GroovyValue[] {
    const items: GroovyValue[] = [];
    for (let index = 0, { size } = this; index < size; index++) items.push(this.at(index));
    return items;
  }

  edit(): GroovyValue[] {
    const draft = this.place.open();
    draft.copy ??= this.items();
    return draft.copy;
  }

  override set(index: number, item: GroovyValue): void {
    if (!this.draft?.copy && standsAt(item, this.place, index)) return;
    const draft = this.place.open();
    if (draft.copy) draft.copy[index] = item;
    else if (index < this.source.length) draft.replace(index, item);
    else draft.appended?.splice(index - this.source.length, 1, item);
  }

  override add(item: GroovyValue): boolean {
    const draft = this.place.open();
    draft.appended ??= [];
    (draft.copy ?? draft.appended).push(item);
    return true;
  }
}

/** Its keys are texts, so any other key is read as its text. */
export class DataMap extends MapValue {
  /**
   * A script may hold one for each row of a long list, and few need a place of their own, so that is made on demand.
   * @param within Its place; or with a `keyWithin`, its parent's.
   */
  constructor(
    readonly source: ValueObject,
    private within: Place = new Place(),
    private keyWithin?: PlaceKey,
  ) {
    super();
  }

  get place(): Place {
    if (this.keyWithin !== undefined) this.within = new Place(this.within, this.keyWithin);
    this.keyWithin = undefined;
    return this.within;
  }

  get draft(): Draft | undefined {
    return this.within.mayHaveDraft ? this.place.find() : undefined;
  }

  get size(): number {
    return countKeys(this.source) + (this.draft?.growth ?? 0);
  }

  override field(accessor: Accessor): GroovyValue | undefined {
    return this.draft ? this.get(accessor.key) : this.wrapped(accessor.read(this.source), accessor.key);
  }

  get(key: GroovyValue): GroovyValue | undefined {
    const name = textOf(key);
    const { draft } = this;
    if (draft) {
      const replaced = draft.replaced?.get(name);
      if (replaced !== undefined && replaced !== REMOVED) return replaced;
      const added = draft.added?.get(name);
      if (added !== undefined || replaced === REMOVED) return added;
    }
    return this.wrapped(getKey(this.source, name), name);
  }

  put(key: GroovyValue, value: GroovyValue): void {
    const name = textOf(key);
    if (standsAt(value, this.place, name)) return;
    const draft = this.place.open();
    if (this.keepsFromSource(name)) {
      draft.replace(name, value);
      return;
    }
    draft.added ??= new Map();
    if (!draft.added.has(name)) draft.growth++;
    draft.added.set(name, value);
  }

  remove(key: GroovyValue): void {
    const name = textOf(key);
    if (this.get(name) === undefined) return;
    const draft = this.place.open();
    if (!draft.added?.delete(name)) draft.replace(name, REMOVED);
    draft.growth--;
  }

  entries(): Entry[] {
    if (!this.draft)
      return Object.entries(this.source).map(
        ([name, value]) => new Entry(name, this.wrapped(value, name) ?? null, this),
      );
    const kept = Object.keys(this.source).filter((name) => this.keepsFromSource(name));
    const names = [...kept, ...(this.draft.added?.keys() ?? [])];
    return names.map((name) => new Entry(name, this.get(name) ?? null, this));
  }

  private wrapped(value: Value | undefined, name: string): GroovyValue | undefined {
    return isContainer(value) ? wrap(value, this.place, name) : value;
  }

  private keepsFromSource(name: string): boolean {
    return Object.hasOwn(this.source, name) && this.draft?.replaced?.get(name) !== REMOVED;
  }
}
