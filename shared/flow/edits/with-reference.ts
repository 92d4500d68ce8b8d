// What an input becomes when a wire lands on it. A constant or a lone reference gives way; what the user composed stays.

import { tried } from '../../runtime/errors.ts';
import { loneReference, parseTemplate, templateFor } from '../../script/template.ts';
import { walkFor } from '../../script/walk.ts';
import { formatPath, type Path } from '../../values/path.ts';
import { capitalized } from '../../values/text.ts';
import { isList, isObject, type Value } from '../../values/value.ts';
import { holdsReferences, type Input } from '../input.ts';
import { referencesInInput } from '../references.ts';
import { freeName } from './add.ts';

export function withReference(input: Input, path: Path): Input {
  if (pathsIn(input)?.some((known) => formatPath(known) === formatPath(path))) return input;
  if (input.form === 'script') return { ...input, source: withWalk(input.source, path) };
  return { ...input, value: isComposed(input) ? withTemplate(input.value, path) : templateFor(path) };
}

/** Whether it is a Groovy script, or holds more than a reference, so that a wire is added to it and does not replace it. */
export function isComposed(input: Input): boolean {
  if (input.form === 'script') return holdsReferences(input) && input.source.trim() !== '';
  return pathsIn(input)?.length !== 0 && !isLoneReference(input);
}

export function isLoneReference(input: Input): boolean {
  if (input.form === 'script' || typeof input.value !== 'string' || !pathsIn(input)) return false;
  return loneReference(parseTemplate(input.value)) !== undefined;
}

/** A name for the value at a path. `output` says nothing, so the card's id stands for it. */
export function nameAfter(path: Path): string {
  return path.findLast((step, index) => index === 0 || step !== 'output') ?? '';
}

/** `undefined` for an input with a syntax error. */
function pathsIn(input: Input): readonly Path[] | undefined {
  return tried(() => referencesInInput('', input).map(({ path }) => path));
}

function withTemplate(value: Value, path: Path): Value {
  const template = templateFor(path);
  if (isList(value)) return [...value, template];
  if (isObject(value)) return { ...value, [freeName(nameAfter(path), new Set(Object.keys(value)))]: template };
  const text = String(value);
  // These would run into the opening braces.
  return /[\\{]$/.test(text) ? `${text} ${template}` : text + template;
}

/** A variable on the first line leaves the script's value, which is that of its last line, as it was. */
function withWalk(source: string, path: Path): string {
  const walk = walkFor(path);
  if (source.trim() === '') return walk;
  return `def ${freeName(variableFor(path), new Set(source.match(/\w+/g)))} = ${walk}\n${source}`;
}

/** Always of two words or more, so never a keyword: `ordersData`, `itemValue`. */
function variableFor(path: Path): string {
  const lastSteps = path.slice(-2).join(' ');
  const [first = 'wired', ...rest] = lastSteps.match(/[A-Za-z][A-Za-z\d]*/g) ?? [];
  const capitalised = (rest.length > 0 ? rest : ['value']).map(capitalized);
  return first.charAt(0).toLowerCase() + first.slice(1) + capitalised.join('');
}
