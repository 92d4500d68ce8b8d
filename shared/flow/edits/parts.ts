// The fields under a header are parts of one input: an object that is written out.
import { sameContent } from '../../values/compare.ts';
import type { Path } from '../../values/path.ts';
import { getKey, isObject, type Value, type ValueObject } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import type { Input } from '../input.ts';
import type { PlacedCard } from '../outline.ts';
import { inputOf, referencesInInput } from '../references.ts';
import type { Binding } from './bindings.ts';
import { removeInput, setInput } from './inputs.ts';
import { cardAt, EditRefused } from './update.ts';

/** `undefined` when the input is given as a whole, by a reference or a script. */
export function partsOf(placed: PlacedCard, header: string): ValueObject | undefined {
  const input = inputOf(placed, header);
  const parts = input.form === 'value' ? (input.value ?? {}) : undefined;
  return isObject(parts) ? parts : undefined;
}

/**
 * @param place An input's name, or a header and its field.
 * @returns `undefined` for one that is left out.
 */
export function inputAt(placed: PlacedCard, [name = '', part]: Path): Input | undefined {
  if (part === undefined) return Object.hasOwn(placed.card.inputs, name) ? inputOf(placed, name) : undefined;
  const value = getKey(partsOf(placed, name) ?? {}, part);
  return value === undefined ? undefined : { form: 'value', value };
}

/** Without a value the part is left out, and so is a header that has no other. */
export function setPart(flow: Flow, key: string, header: string, part: string, value: Value | undefined): Flow {
  const placed = cardAt(flow, key);
  const before = writtenParts(placed, header);
  const { [part]: _old, ...others } = before;
  const parts = value === undefined ? others : { ...before, [part]: value };
  if (Object.keys(parts).length === 0) return removeInput(flow, key, header);
  return setInput(flow, key, header, { form: 'value', type: inputOf(placed, header).type, value: parts });
}

/** @throws EditRefused for a header that is given as a whole. */
function writtenParts(placed: PlacedCard, header: string): ValueObject {
  const parts = partsOf(placed, header);
  if (parts) return parts;
  throw new EditRefused(`"${placed.card.id}" gives "${header}" as a whole. Change it there, or clear it first.`);
}

/** Whether a reference is in this input, or in this field under a header. */
export function standsAt({ holder, field, path }: Binding, place: Path): boolean {
  if (field !== place[0]) return false;
  if (place.length === 1) return true;
  const input = inputAt(holder, place);
  return input !== undefined && referencesInInput(field, input).some((each) => sameContent(each.path, path));
}
