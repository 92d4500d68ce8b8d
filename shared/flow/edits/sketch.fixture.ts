// Flows in a few words, for the tests of edits and of the canvas.
import fc from 'fast-check';
import type { ValueObject } from '../../values/value.ts';
import { type Card, emptyFlow, type Flow } from '../flow.ts';
import { outlineOf } from '../outline.ts';
import type { Outlet } from './reach.ts';
import { cardAt, frameAt } from './update.ts';

export function flowOf(...cards: readonly Card[]): Flow {
  return { ...emptyFlow('Test'), cards };
}

export function card(id: string, inputs: ValueObject = {}, brick = 'object.construct'): Card {
  return { id, brick, inputs };
}

export function loop(id: string, flo: readonly Card[], inputs: ValueObject = {}): Card {
  return card(id, { list: [], ...inputs, flo }, 'list.map');
}

export function idsIn(flow: Flow, frameKey = ''): readonly string[] {
  return frameAt(flow, frameKey).cards.map((placed) => placed.card.id);
}

export function inputsOf(flow: Flow, key: string): ValueObject {
  return cardAt(flow, key).card.inputs;
}

export function outputOf(key: string, output = 'output'): Outlet {
  return { kind: 'card', key, path: [key.split('/').at(-1) ?? '', output] };
}

/** So few that they often hide each other, and the names that frames bring. */
const NAMES = ['a', 'b', 'c', 'd', 'item', 'input'];

function anyCards(depth: number): fc.Arbitrary<readonly Card[]> {
  const name = fc.constantFrom(...NAMES);
  const anyCard = fc
    .record({
      id: name,
      uses: fc.array(name, { maxLength: 2 }),
      inner: depth > 0 ? fc.option(anyCards(depth - 1), { freq: 2 }) : fc.constant(null),
    })
    .map(({ id, uses, inner }) => {
      const inputs = Object.fromEntries(uses.map((used, index) => [`uses${index}`, `{{${used}}}`]));
      return inner ? loop(id, inner, inputs) : card(id, inputs);
    });
  return fc.uniqueArray(anyCard, { selector: ({ id }) => id, minLength: 1, maxLength: 5 });
}

/** A nested flow, and two of its cards. */
export const anyFlowAndKeys: fc.Arbitrary<readonly [Flow, string, string]> = anyCards(2).chain((cards) => {
  const key = fc.constantFrom(...outlineOf({ cards }).cards.keys());
  return fc.tuple(fc.constant(flowOf(...cards)), key, key);
});
