// The library's methods for a value or a class, in the order in which they are offered.
import { isA, plain, type Type, type Variant } from '../../groovy/inference/type.ts';
import { LIBRARY } from '../../groovy/library/library.ts';
import type { Members } from '../../groovy/operations/dispatch.ts';
import type { Method } from '../../groovy/operations/method.ts';
import type { Overload } from '../assistant.ts';
import { overloadOf } from '../overloads.ts';
import { resultLabel, shownName } from './labels.ts';

/** The rows of one name. */
export interface Family {
  readonly name: string;
  readonly methods: readonly Method[];
  /** What the receiver is called. */
  readonly self: string;
  /** Whether every value has it, so that it says nothing about this one. */
  readonly isCommon: boolean;
}

/** What flow data of an unknown shape can be. */
const ANY_DATA: Type = (['List', 'String', 'Map', 'Number'] as const).flatMap((name) => plain(name));

/** These lead the list, which in the order of the alphabet would open with `asImmutable`. */
const EVERYDAY = new Set(
  `collect collectEntries contains containsKey each find findAll first format groupBy join keySet replace round size sort
  split startsWith substring sum toLowerCase toUpperCase trim unique values`.split(/\s+/),
);

const OF_EVERY_VALUE = new Set([...LIBRARY.methodsOf('Class').values()].flat());

/** @param receiver Empty if nothing is known of it. */
export function familiesOf(receiver: Type): readonly Family[] {
  const byName = new Map<string, Family>();
  for (const family of (receiver.length > 0 ? receiver : ANY_DATA).flatMap(familiesOfVariant)) {
    if (!byName.has(family.name) && family.name !== 'new') byName.set(family.name, family);
  }
  const rank = ({ name, isCommon }: Family): number => (isCommon ? 2 : Number(!EVERYDAY.has(name)));
  return [...byName.values()].sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}

export function familiesIn(members: Members, self: string, isOwn: (method: Method) => boolean = () => true): Family[] {
  return [...members].map(([name, all]) => {
    const own = all.filter(isOwn);
    return { name, self, methods: own.length > 0 ? own : all, isCommon: own.length === 0 };
  });
}

function familiesOfVariant(variant: Variant): Family[] {
  if (variant.kind === 'class') {
    return familiesIn(LIBRARY.staticsOf(variant.name), 'Object', ({ isStatic }) => isStatic);
  }
  // Groovy can loop over any value, so `collect` and its kin are Object's. To a user they are a list's and a map's.
  const hasItems = isA(variant, 'Collection') || isA(variant, 'Map');
  const isOwn = (method: Method): boolean => !OF_EVERY_VALUE.has(method) || (hasItems && loopsOverItems(method));
  return familiesIn(LIBRARY.methodsOf(variant.className), shownName(variant.className), isOwn);
}

export function loopsOverItems({ declared: { parameters } }: Method): boolean {
  const passed = parameters.flatMap(({ passes = [] }) => passes.flat());
  return passed.some((term) => term.kind === 'form' && term.name === 'E');
}

export function overloadsOf({ methods, self }: Pick<Family, 'methods' | 'self'>): readonly Overload[] {
  const overloads = methods.map(({ signature, help, declared }) =>
    overloadOf(signature, help, resultLabel(declared.result, self)),
  );
  return overloads.filter(({ label }, index) => overloads.findIndex((other) => other.label === label) === index);
}
