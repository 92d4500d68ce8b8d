// The library rows that a call may end at.
import type { Library } from '../operations/dispatch.ts';
import type { Method } from '../operations/method.ts';
import { type ClassName, isClassName } from '../values/classes.ts';
import { type Argument, isA, isSampled, mayBe, plain, type Type, type Variant } from './type.ts';

export interface Match {
  readonly method: Method;
  /** The receiver and the arguments, as far as this row takes them. A static method's receiver is its first argument. */
  readonly self: Type;
  readonly args: readonly Argument[];
}

export interface Matches {
  readonly matches: readonly Match[];
  /** Whether one of them is taken, whatever the values. */
  readonly isSure: boolean;
}

interface Candidate {
  readonly method: Method;
  /** The class that has it, if only some values of the receiver's type are of that class. */
  readonly onlyOn?: ClassName;
}

const LOOSE_TYPES = new Map<string, readonly ClassName[]>([
  ['int', ['Integer']],
  ['String', ['CharSequence', 'Character']],
  ['Pattern', ['CharSequence', 'Pattern']],
]);

const indexes = new WeakMap<Library, Map<ClassName, ReadonlyMap<string, readonly Candidate[]>>>();

/** @param args Left out for a constant. */
export function findMatches(
  receiver: Variant | 'global',
  name: string,
  args: readonly Argument[] | undefined,
  library: Library,
): Matches {
  const matches: Match[] = [];
  let left = args ?? [];
  for (const { method, onlyOn } of candidatesFor(receiver, name, library)) {
    if (method.isConstant !== (args === undefined) || !takesCount(method, left.length)) continue;
    const taken = narrow(left, method, (variant, classes) => classes.some((each) => mayBe(variant, each)));
    if (taken.some(({ type }) => type.length === 0)) continue;
    matches.push({ method, args: taken, self: selfOf(receiver, { method, onlyOn }, taken) });
    if (onlyOn) continue;
    const refused = narrow(left, method, (variant, classes) => !classes.some((each) => isA(variant, each)));
    const inDoubt = refused.filter(({ type }) => type.length > 0);
    if (inDoubt.length === 0) return { matches, isSure: true };
    // If only one argument can keep the call from this row, the later rows see no more of it than what this refuses.
    if (inDoubt.length === 1) left = left.map((arg, index) => (refused[index]?.type.length ? refused[index] : arg));
  }
  return { matches, isSure: false };
}

function selfOf(receiver: Variant | 'global', { method, onlyOn }: Candidate, [first]: readonly Argument[]): Type {
  if (method.isStatic || receiver === 'global') return first?.type ?? [];
  return onlyOn && receiver.kind === 'plain' ? plain(onlyOn, isSampled(receiver)) : [receiver];
}

export function takesCount({ declared: { parameters } }: Method, count: number): boolean {
  if (count > parameters.length) return parameters.at(-1)?.takesRest === true;
  return parameters.slice(count).every(({ isOptional, takesRest }) => isOptional || takesRest);
}

function narrow(
  args: readonly Argument[],
  { declared: { parameters } }: Method,
  keeps: (variant: Variant, classes: readonly ClassName[]) => boolean,
): Argument[] {
  return args.map(({ type, key }, index) => {
    const wanted = (parameters[index] ?? parameters.at(-1))?.type ?? 'Object';
    const classes = LOOSE_TYPES.get(wanted) ?? (isClassName(wanted) ? [wanted] : []);
    return { type: type.filter((variant) => keeps(variant, classes)), key };
  });
}

function candidatesFor(receiver: Variant | 'global', name: string, library: Library): readonly Candidate[] {
  if (receiver === 'global' || receiver.kind === 'class') {
    const overloads = library.staticsOf(receiver === 'global' ? receiver : receiver.name).get(name);
    return overloads?.map((method) => ({ method })) ?? [];
  }
  const index = indexes.get(library) ?? new Map<ClassName, ReadonlyMap<string, readonly Candidate[]>>();
  const members = index.get(receiver.className) ?? membersOf(receiver, library);
  indexes.set(library, index.set(receiver.className, members));
  return members.get(name) ?? [];
}

/** The methods that only some of its values have come first, as they do in a run. */
function membersOf(variant: Variant, library: Library): ReadonlyMap<string, readonly Candidate[]> {
  const members = new Map<string, Candidate[]>();
  const add = (candidate: Candidate): void => {
    members.set(candidate.method.name, [...(members.get(candidate.method.name) ?? []), candidate]);
  };
  for (const table of library.tables) {
    const { receiver, isStatic } = table;
    if (isStatic || receiver === 'global' || isA(variant, receiver) || !mayBe(variant, receiver)) continue;
    for (const method of table.methods) add({ method, onlyOn: receiver });
  }
  for (const method of [...library.methodsOf(variant.className).values()].flat()) add({ method });
  return members;
}
