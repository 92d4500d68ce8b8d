// Where two values differ, told so that one added item does not make all after it differ too.
import { sameContent } from '../values/compare.ts';
import { stringifyJson } from '../values/json.ts';
import { formatPath, type Path } from '../values/path.ts';
import { shorten } from '../values/text.ts';
import { getKey, isList, isObject, type Value, type ValueList } from '../values/value.ts';

/** Each side is JSON, cut short, or absent where that side has nothing. */
export type Difference = { readonly place: string; readonly expected?: string; readonly actual?: string };

const LONGEST_SIDE = 200;
/** How much of two long texts is shown before they part. */
const LEAD = 40;
/** How far ahead an item is looked for, to tell an added one from a changed one. */
const LOOKAHEAD = 20;

export function* differencesOf(
  expected: Value | undefined,
  actual: Value | undefined,
  path: Path,
): Generator<Difference> {
  if (sameContent(expected, actual)) return;
  if (isList(expected) && isList(actual)) {
    yield* differencesOfLists(expected, actual, path);
  } else if (isObject(expected) && isObject(actual)) {
    for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
      yield* differencesOf(getKey(expected, key), getKey(actual, key), [...path, key]);
    }
  } else {
    const skipped = sharedStart(expected, actual);
    yield { place: formatPath(path), expected: side(expected, skipped), actual: side(actual, skipped) };
  }
}

function* differencesOfLists(expected: ValueList, actual: ValueList, path: Path): Generator<Difference> {
  const comesSoon = (item: Value | undefined, list: ValueList, after: number): boolean =>
    list.slice(after + 1, after + 1 + LOOKAHEAD).some((each) => sameContent(each, item));
  for (let old = 0, now = 0; old < expected.length || now < actual.length; ) {
    const surplus = actual.length - now - (expected.length - old);
    const differs = !sameContent(expected[old], actual[now]);
    if (differs && surplus > 0 && (old >= expected.length || comesSoon(expected[old], actual, now))) {
      yield* differencesOf(undefined, actual[now], [...path, `${now++}`]);
    } else if (differs && surplus < 0 && (now >= actual.length || comesSoon(actual[now], expected, old))) {
      yield* differencesOf(expected[old], undefined, [...path, `${old++}`]);
    } else {
      yield* differencesOf(expected[old++], actual[now], [...path, `${now++}`]);
    }
  }
}

function sharedStart(expected: Value | undefined, actual: Value | undefined): number {
  if (typeof expected !== 'string' || typeof actual !== 'string') return 0;
  let length = 0;
  while (length < expected.length && expected[length] === actual[length]) length++;
  return length > LONGEST_SIDE - LEAD ? length - LEAD : 0;
}

function side(value: Value | undefined, skipped: number): string | undefined {
  if (value === undefined) return undefined;
  return shorten(stringifyJson(skipped > 0 ? `…${String(value).slice(skipped)}` : value), LONGEST_SIDE);
}
