// What differs between two versions of a flow, card by card.
import type { TestInput } from '#shared/api/flows.ts';
import { childFlowFields } from '#shared/cards/catalogue.ts';
import type { Flow, HelperFlow } from '#shared/flow/flow.ts';
import { readChildInput } from '#shared/flow/input.ts';
import { type Frame, outlineOf, type PlacedCard } from '#shared/flow/outline.ts';
import { differencesOf } from '#shared/testing/differences.ts';
import { sameContent } from '#shared/values/compare.ts';
import { shorten } from '#shared/values/text.ts';
import { getKey, type Value, type ValueObject } from '#shared/values/value.ts';

/** A side is absent where that version has nothing. */
export interface Change {
  readonly subject: string;
  readonly place: string;
  readonly left?: string;
  readonly right?: string;
}

export function* changesBetween(left: Flow, right: Flow): Generator<Change> {
  yield* changesOfCards(left, right, '');
  for (const [name, one, other] of paired(left.flows ?? [], right.flows ?? [], (helper) => helper.name)) {
    if (one && other) yield* changesOfCards(one, other, `${name} › `);
    else yield { subject: name, place: '', left: one && 'A helper flow', right: other && 'A helper flow' };
  }
  for (const [name, one, other] of paired(left.tests ?? [], right.tests ?? [], (test) => test.name)) {
    if (one && other) yield* changesOfValues(`Test “${name}”`, one, other);
    else yield { subject: name, place: '', left: one && 'A test', right: other && 'A test' };
  }
}

export function* changesOfInput(left: TestInput, right: TestInput): Generator<Change> {
  const textOf = (input: TestInput): string => (input.kind === 'text' ? input.text : input.file.fileName);
  const sides = [left, right].map((input) => shorten(textOf(input), 200) || undefined);
  if (textOf(left) !== textOf(right)) yield { subject: 'Test input', place: '', left: sides[0], right: sides[1] };
}

function* changesOfCards(left: HelperFlow, right: HelperFlow, prefix: string): Generator<Change> {
  const [leftOutline, rightOutline] = [outlineOf(left), outlineOf(right)];
  for (const [, one, other] of paired(leftOutline.cards.values(), rightOutline.cards.values(), ({ key }) => key)) {
    const subject = prefix + (one ?? other)?.card.id;
    if (one && other) yield* changesOfCard(subject, one, other);
    else yield { subject, place: '', left: one && kindOf(one), right: other && kindOf(other) };
  }
  for (const [, one, other] of paired(leftOutline.frames.values(), rightOutline.frames.values(), ({ key }) => key)) {
    if (!one || !other || orderIn(one, other) === orderIn(other, one)) continue;
    const subject = prefix + (one.owner?.card.card.id ?? 'Flow');
    yield { subject, place: 'order', left: orderIn(one, other), right: orderIn(other, one) };
  }
  const [{ layout: leftLayout, ...leftSettings }, { layout: rightLayout, ...rightSettings }] = [
    settingsOf(left),
    settingsOf(right),
  ];
  yield* changesOfValues(`${prefix}Flow`, leftSettings, rightSettings);
  if (!sameContent(leftLayout, rightLayout)) {
    yield { subject: `${prefix}Canvas`, place: 'layout', left: 'Laid out one way', right: 'Laid out another way' };
  }
}

function* changesOfCard(subject: string, left: PlacedCard, right: PlacedCard): Generator<Change> {
  const [{ inputs: _left, ...leftRest }, { inputs: _right, ...rightRest }] = [left.card, right.card];
  yield* changesOfValues(subject, ownInputs(left), ownInputs(right));
  yield* changesOfValues(subject, leftRest, rightRest);
}

function* changesOfValues(subject: string, left: Value, right: Value): Generator<Change> {
  for (const { place, expected, actual } of differencesOf(left, right, [])) {
    yield { subject, place, left: expected, right: actual };
  }
}

/** Without the cards of its frames, which are compared by themselves. */
function ownInputs({ card, definition }: PlacedCard): ValueObject {
  const frames = childFlowFields(definition).map(([name]) => name);
  const isFrame = (name: string): boolean =>
    frames.includes(name) && readChildInput(getKey(card.inputs, name)).form === 'inline';
  return Object.fromEntries(Object.entries(card.inputs).filter(([name]) => !isFrame(name)));
}

function settingsOf(flow: ValueObject): ValueObject {
  const { cards: _cards, flows: _flows, tests: _tests, name: _name, ...settings } = flow;
  return settings;
}

function kindOf({ card, definition }: PlacedCard): string {
  return `Card: ${definition?.title ?? card.brick}`;
}

/** Of the cards that both frames have. */
function orderIn(frame: Frame, other: Frame): string {
  const ids = frame.cards.map(({ card }) => card.id);
  return ids.filter((id) => other.byId.has(id)).join(', ');
}

function paired<T>(
  left: Iterable<T>,
  right: Iterable<T>,
  keyOf: (item: T) => string,
): (readonly [string, T | undefined, T | undefined])[] {
  const byKey = (items: Iterable<T>): Map<string, T> => new Map([...items].map((item) => [keyOf(item), item]));
  const [one, other] = [byKey(left), byKey(right)];
  return [...new Set([...one.keys(), ...other.keys()])].map((key) => [key, one.get(key), other.get(key)]);
}
