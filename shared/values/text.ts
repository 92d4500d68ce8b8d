// Values as text, and texts as numbers.
import { stringifyJson } from './json.ts';
import { fromBigInt, isContainer, isList, type Value } from './value.ts';

const WHOLE_NUMBER = /^[+-]?\d+$/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const DESCRIPTION_LENGTH = 60;

/** What a template writes for a value: `null` as nothing, lists and objects as JSON. */
export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  return isContainer(value) ? stringifyJson(value) : String(value);
}

/** The number that a text spells, if it spells one. */
export function spelledNumber(text: string): number | bigint | undefined {
  const trimmed = text.trim();
  if (!NUMBER.test(trimmed)) return undefined;
  if (trimmed.length > 15 && WHOLE_NUMBER.test(trimmed)) return fromBigInt(BigInt(trimmed));
  const number = Number(trimmed);
  return Number.isFinite(number) ? number : undefined;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Cuts a text to about `length` characters, never through the middle of one. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A value as an error message names it: `the text "old"`, `a list of 3 items`. */
export function describe(value: Value): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return `the text ${JSON.stringify(shorten(value, DESCRIPTION_LENGTH))}`;
  if (!isContainer(value)) return `the number ${value}`;
  if (isList(value)) return value.length === 0 ? 'an empty list' : `a list of ${counted(value.length, 'item')}`;
  const keys = Object.keys(value);
  if (keys.length === 0) return 'an empty object';
  return `an object with ${shorten(keys.slice(0, DESCRIPTION_LENGTH).join(', '), DESCRIPTION_LENGTH)}`;
}
