// The one path grammar, for templates and `path` inputs: a.b, a.0.b, a.[0], a[0], a.[key.with dots].

import { RunError, tried } from '../runtime/errors.ts';
import { Accessor } from './accessor.ts';
import { getKey, isContainer, isList, type Value } from './value.ts';

export type Path = readonly string[];
export type PathReader = (start: Value) => Value;

const INDEX = /^(?:0|[1-9]\d*)$/;
const PLAIN_STEP = /^[^.[\]{}\s](?:[^.[\]{}]*[^.[\]{}\s])?$/;

/** @throws RunError when a bracket is left open or a step is empty. */
export function parsePath(text: string): Path {
  const steps: string[] = [];
  let at = 0;
  while (at < text.length) {
    if (steps.length > 0 && text[at] === '.') at++;
    if (text[at] === '[') {
      const end = closingBracket(text, at);
      steps.push(text.slice(at + 1, end));
      at = end + 1;
    } else {
      const start = at;
      while (at < text.length && text[at] !== '.' && text[at] !== '[') at++;
      if (at === start)
        throw new RunError(
          `The path "${text}" has an empty step at character ${at + 1}. Put a key that holds dots in [ ].`,
        );
      steps.push(text.slice(start, at));
    }
  }
  return steps;
}

/** `undefined` for a text that is no path. */
export function pathIn(text: string): Path | undefined {
  return tried(() => parsePath(text));
}

/** The first `]` that ends a step, so that a key may itself hold brackets. */
function closingBracket(text: string, open: number): number {
  for (let at = text.indexOf(']', open); at >= 0; at = text.indexOf(']', at + 1)) {
    const next = text[at + 1];
    if (next === undefined || next === '.' || next === '[') return at;
  }
  throw new RunError(`The path "${text}" has a [ at character ${open + 1} that no ] closes.`);
}

export function formatPath(path: Path): string {
  return path.map((step) => (PLAIN_STEP.test(step) ? step : `[${step}]`)).join('.');
}

/** The list index that a step spells, or -1. */
export function indexOfStep(step: string): number {
  return INDEX.test(step) ? Number(step) : -1;
}

export function readStep(from: Value, step: string): Value {
  if (!isContainer(from)) return null;
  return (isList(from) ? from[indexOfStep(step)] : getKey(from, step)) ?? null;
}

/** A step that finds nothing gives `null`. */
export function readPath(start: Value, path: Path): Value {
  return path.reduce(readStep, start);
}

/** `readPath` for a path that is read many times. */
export function pathReader(path: Path): PathReader {
  const readers = path.map(stepReader);
  const [first, second] = readers;
  if (!first) return (start) => start;
  if (!second) return first;
  if (readers.length === 2) return (start) => second(first(start));
  return (start) => {
    let value = start;
    for (const read of readers) value = read(value);
    return value;
  };
}

function stepReader(step: string): PathReader {
  const index = indexOfStep(step);
  const entry = new Accessor(step);
  return (from) => {
    if (!isContainer(from)) return null;
    if (isList(from)) return index < 0 ? null : (from[index] ?? null);
    return entry.read(from) ?? null;
  };
}
