// The kinds of input that cards are made of.
import { RunError } from '../runtime/errors.ts';
import type { Language } from '../script/script.ts';
import { convert, mismatch } from '../types/convert.ts';
import { ANY, listOf, single } from '../types/field-type.ts';
import { type Editable, force, Patch } from '../values/patch.ts';
import { type Path, parsePath } from '../values/path.ts';
import { toText } from '../values/text.ts';
import {
  type Container,
  isContainer,
  isList,
  isObject,
  type Value,
  type ValueList,
  type ValueObject,
} from '../values/value.ts';
import type { FlowField, ScriptField, ValueField } from './definition.ts';

export function anyField(help: string, fallback?: Value): ValueField<Value> {
  return { kind: 'value', type: ANY, help, fallback, read: force };
}

/** For a card that hands its input on, so that an edit on its way to a memo is not carried out as a copy. */
export function editableField(help: string): ValueField<Editable> {
  return { kind: 'value', type: ANY, help, read: (value) => value };
}

export function textField(help: string, fallback?: string): ValueField<string> {
  return { kind: 'value', type: single('string'), help, fallback, read: readText };
}

export function booleanField(help: string, fallback?: boolean): ValueField<boolean> {
  const type = single('boolean');
  const read = (value: Editable, subject: string): boolean =>
    (convert(force(value), type, subject) ?? fallback) === true;
  return { kind: 'value', type, help, fallback, read };
}

/** A number that is 0 or more. */
export function amountField(help: string, fallback?: number): ValueField<number> {
  const type = single('number');
  const read = (value: Editable, subject: string): number => {
    const amount = convert(force(value), type, subject) ?? fallback ?? null;
    if (typeof amount !== 'number' || amount < 0) throw mismatch(subject, 'a number from 0 up', amount);
    return amount;
  };
  return { kind: 'value', type, help, fallback, read };
}

/** Letter case does not count. */
export function choiceField<const Choice extends string>(
  help: string,
  choices: readonly Choice[],
  fallback?: Choice,
): ValueField<Choice> {
  const read = (value: Editable, subject: string): Choice => {
    const text = readText(value ?? fallback ?? null, subject)
      .trim()
      .toLowerCase();
    const choice = choices.find((known) => known.toLowerCase() === text);
    if (choice === undefined) throw mismatch(subject, `one of ${choices.join(', ')}`, force(value));
    return choice;
  };
  return { kind: 'value', type: single('string'), help, fallback, choices, read };
}

export function listField(help: string): ValueField<ValueList> {
  return { kind: 'value', type: listOf('*'), help, read: readList };
}

export function editableListField(help: string): ValueField<Patch> {
  const read = (value: Editable, subject: string): Patch =>
    value instanceof Patch && isList(value.base) ? value : new Patch(readList(value, subject));
  return { ...listField(help), read };
}

export function objectField(help: string, fallback?: ValueObject): ValueField<ValueObject> {
  const read = (value: Editable, subject: string): ValueObject => {
    const object = force(value) ?? {};
    if (!isObject(object)) throw mismatch(subject, 'an object', object);
    return object;
  };
  return { kind: 'value', type: single('object'), help, fallback, read };
}

/** An object, or a list keyed by index. */
export function containerField(help: string): ValueField<Container | Patch> {
  const read = (value: Editable, subject: string): Container | Patch => {
    if (value instanceof Patch || isContainer(value)) return value;
    if (value !== null) throw mismatch(subject, 'an object or a list', value);
    return {};
  };
  return { kind: 'value', type: single('object'), alsoTakes: ['list'], help, read };
}

/** A text in the path grammar, or a list of texts whose steps are taken literally. */
export function pathField(help: string, pathInto: string): ValueField<Path> {
  const read = (value: Editable, subject: string): Path => {
    const path = force(value);
    if (isList(path)) return path.map((step) => readText(step, `Each step of ${subject.toLowerCase()}`));
    if (path === null) throw new RunError(`${subject} must be a path, but it has no value.`);
    return parsePath(readText(path, subject));
  };
  return { kind: 'value', type: single('string'), alsoTakes: ['list'], help, pathInto, read };
}

export function concurrencyField(): ValueField<number> {
  return amountField('How many items may wait at the same time. 0 means as many as the engine allows.', 1);
}

export function flowField<const Name extends string>(
  help: string,
  names: readonly [Name] | readonly [Name, Name],
): FlowField<Name> {
  return { kind: 'flow', help, names, isLoop: true };
}

/** A child flow that runs once or not at all. */
export function branchField<const Name extends string = never>(
  title: string,
  help: string,
  { names = [], isOptional }: { readonly names?: readonly Name[]; readonly isOptional?: boolean } = {},
): FlowField<Name> {
  return { kind: 'flow', help, names, isLoop: false, title, isOptional };
}

export function scriptField(help: string, language: Language): ScriptField {
  return { kind: 'script', language, help };
}

function readText(value: Editable, subject: string): string {
  return toText(convert(force(value), single('string'), subject));
}

function readList(value: Editable, subject: string): ValueList {
  const list = force(value) ?? [];
  if (!isList(list)) throw mismatch(subject, 'a list', list);
  return list;
}
