// The values of password controls, which are kept apart from a connector's other values.
import { type Path, readPath } from '../values/path.ts';
import { getKey, isList, isObject, mapValues, type Value, type ValueObject } from '../values/value.ts';
import type { Parameter } from './model.ts';

export type Password = readonly [path: Path, value: Value];

/** What the API gives in the place of a saved password, and takes for "as it is". It names where that was. */
export type SavedPassword = { readonly _saved: Path };

export function isSavedPassword(value: Value | undefined): value is SavedPassword {
  return isObject(value) && isList(value._saved);
}

/** Gives the values with what `change` makes of each password; `undefined` leaves it out. */
export function mapPasswords(
  parameters: readonly Parameter[],
  values: ValueObject,
  change: (value: Value, path: Path) => Value | undefined,
  outer: Path = [],
): ValueObject {
  const entries = Object.entries(values).flatMap(([name, value]) => {
    const { controlType, properties } = parameters.find((parameter) => parameter.name === name) ?? {};
    const path = [...outer, name];
    const within = (item: Value, at: Path): Value =>
      properties && isObject(item) ? mapPasswords(properties, item, change, at) : item;
    if (controlType !== 'password') {
      return [[name, isList(value) ? value.map((item, at) => within(item, [...path, `${at}`])) : within(value, path)]];
    }
    const changed = value === null || value === '' ? undefined : change(value, path);
    return changed === undefined ? [] : [[name, changed]];
  });
  return Object.fromEntries(entries);
}

export function splitPasswords(
  parameters: readonly Parameter[],
  values: ValueObject,
): { readonly open: ValueObject; readonly passwords: readonly Password[] } {
  const passwords: Password[] = [];
  const open = mapPasswords(parameters, values, (value, path) => void passwords.push([path, value]));
  return { open, passwords };
}

/** Puts each back, unless what held it is gone or another value stands there. */
export function withPasswords(open: ValueObject, passwords: readonly Password[]): ValueObject {
  const put = (holder: Value, [step = '', ...rest]: Path, value: Value): Value => {
    if (isList(holder)) return holder.map((item, at) => (`${at}` === step ? put(item, rest, value) : item));
    if (!isObject(holder)) return holder;
    if (rest.length === 0) return { ...holder, [step]: getKey(holder, step) ?? value };
    return mapValues(holder, (part, key) => (key === step ? put(part, rest, value) : part));
  };
  const filled = passwords.reduce<Value>((values, [path, value]) => put(values, path, value), open);
  return isObject(filled) ? filled : open;
}

/** The values that a form sent, with each password that it left as it was. */
export function withSavedPasswords(
  parameters: readonly Parameter[],
  sent: ValueObject,
  saved: ValueObject,
): ValueObject {
  const drop = (value: Value): Value => {
    if (isSavedPassword(value)) return null;
    if (isList(value)) return value.map(drop);
    return isObject(value) ? mapValues(value, drop) : value;
  };
  const restored = mapPasswords(parameters, sent, (value) =>
    isSavedPassword(value) ? (readPath(saved, value._saved) ?? undefined) : value,
  );
  // Anywhere else, it would bring a password into the open.
  return mapValues(restored, drop);
}
