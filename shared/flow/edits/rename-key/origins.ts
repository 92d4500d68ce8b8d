// The places where a flow makes a key: a field of a card, or a key that is written out in a field's value.
import { fieldOf } from '../../../cards/catalogue.ts';
import type { Path } from '../../../values/path.ts';
import { isContainer, isList, isObject, mapValues, type Value, withKeyRenamed } from '../../../values/value.ts';
import type { Flow } from '../../flow.ts';
import { namedCall } from '../../named-call.ts';
import { inHelper, openHelper } from '../../open-helper.ts';
import { outlineOf, type PlacedCard } from '../../outline.ts';
import { givenInputs } from '../../references.ts';
import { renameField } from '../fields.ts';
import { updateCard } from '../update.ts';
import type { Origin } from './follow.ts';
import { sheetNames } from './survey.ts';

/** Whether the card makes an object with a key for this field, be it its output or the input of the flow that it calls. */
export function makesKey(placed: PlacedCard, field: string): boolean {
  const { added } = placed.definition ?? {};
  if (fieldOf(placed.definition, field)) return false;
  return namedCall(placed) !== undefined || (added?.namedBy === 'key' && added.stem === undefined);
}

export function fieldOrigin(helper: string | undefined, key: string): Origin {
  return (whole, from, to) => inHelper(whole, helper, (flow) => renameField(flow, key, from, to));
}

/** Those that make the key `from`, and have no `to` beside it. */
export function originsOf(whole: Flow, from: string, to: string): readonly Origin[] {
  const canRename = (value: Value): boolean =>
    isObject(value) && Object.hasOwn(value, from) && !Object.hasOwn(value, to);
  const writtenIn = (value: Value, path: Path): readonly Path[] => {
    const inner = isContainer(value)
      ? Object.entries(value).flatMap(([step, part]) => writtenIn(part, [...path, step]))
      : [];
    return canRename(value) ? [...inner, path] : inner;
  };
  return sheetNames(whole).flatMap((helper) =>
    [...outlineOf(openHelper(whole, helper) ?? whole).cards.values()].flatMap((placed) => {
      const { key, card } = placed;
      const written = givenInputs(placed).flatMap((field) => writtenIn(card.inputs[field] ?? null, [field]));
      const isField = canRename(card.inputs) && makesKey(placed, from) && makesKey(placed, to);
      return [
        ...written.map((path) => writtenOrigin(helper, key, path)),
        ...(isField ? [fieldOrigin(helper, key)] : []),
      ];
    }),
  );
}

function writtenOrigin(helper: string | undefined, key: string, [field, ...path]: Path): Origin {
  return (whole, from, to) => {
    const renameAt = (value: Value, [step, ...rest]: Path): Value => {
      if (step === undefined) return isObject(value) ? withKeyRenamed(value, from, to) : value;
      const inPart = (part: Value, at: string | number): Value => (String(at) === step ? renameAt(part, rest) : part);
      return isList(value) ? value.map(inPart) : isObject(value) ? mapValues(value, inPart) : value;
    };
    return inHelper(whole, helper, (flow) =>
      updateCard(flow, key, (card) => ({
        ...card,
        inputs: mapValues(card.inputs, (raw, name) => (name === field ? renameAt(raw, path) : raw)),
      })),
    );
  };
}
