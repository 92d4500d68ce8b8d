// Flow data is never changed. What a script writes goes to a draft for that place in the data, where every alias
// finds it. The drafts of one execution form a tree, which has no root until the first write.
import type { REMOVED } from '../../../values/patch.ts';
import type { GroovyValue } from '../values/value.ts';

/** A key or an index in the data as it came in, whatever the script has moved since. */
export type PlaceKey = string | number;

/** A script may write to each row of a long list, so a draft has only the parts that it needs. */
export class Draft {
  /** The drafts of places below this one. */
  children: Map<PlaceKey, Draft> | undefined;
  /** What stands in for an entry or an item of the source. */
  replaced: Map<PlaceKey, GroovyValue | typeof REMOVED> | undefined;
  /** Of a map: the entries after the source's own. */
  added: Map<string, GroovyValue> | undefined;
  /** Of a map: how many entries it has gained. */
  growth = 0;
  /** Of a list: the items after the source's own. */
  appended: GroovyValue[] | undefined;
  /** Of a list whose items have moved: all of them. It overrules the rest. */
  copy: GroovyValue[] | undefined;

  replace(key: PlaceKey, value: GroovyValue | typeof REMOVED): void {
    this.replaced ??= new Map();
    this.replaced.set(key, value);
  }

  adopt(key: PlaceKey, child: Draft): void {
    this.children ??= new Map();
    this.children.set(key, child);
  }
}

export class Place {
  private draft: Draft | undefined = undefined;
  private readonly root: Place;

  /** Without a parent, it is the root of data that nothing else in the script leads to. */
  constructor(
    private readonly parent?: Place,
    private readonly key: PlaceKey = '',
  ) {
    this.root = parent?.root ?? this;
  }

  /** Whether anything has been written under the same root. */
  get mayHaveDraft(): boolean {
    return this.root.draft !== undefined;
  }

  /** The draft, if this place or one below it has been written to. */
  find(): Draft | undefined {
    if (this.mayHaveDraft) this.draft ??= this.parent?.find()?.children?.get(this.key);
    return this.draft;
  }

  /** The draft to write to. */
  open(): Draft {
    const draft = this.find() ?? new Draft();
    if (!this.draft) this.parent?.open().adopt(this.key, draft);
    this.draft = draft;
    return draft;
  }

  isChildOf(parent: Place, key: PlaceKey): boolean {
    return this.key === key && this.parent?.equals(parent) === true;
  }

  equals(other: Place): boolean {
    return this === other || (other.parent !== undefined && this.isChildOf(other.parent, other.key));
  }
}
