// What the cards that hand their data on will give, for completion before a run has reached them.
import type { PlacedCard } from '../../flow/outline.ts';
import { givenInputs } from '../../flow/references.ts';
import { listShape, merged, objectShape, type Shape, UNKNOWN, withoutSample } from './shape.ts';

interface Known {
  ofInput(placed: PlacedCard, field: string): Shape;
  ofCard(placed: PlacedCard): Shape;
}

/** The shape of a card's only output. */
export function predictOutput(placed: PlacedCard, known: Known): Shape {
  const input = (field: string): Shape => withoutSample(known.ofInput(placed, field));
  switch (placed.card.brick) {
    case 'list.filterBy':
    case 'list.push':
      return input('list');
    case 'list.groupBy':
      return { ...UNKNOWN, item: () => input('list') };
    case 'list.map':
      return listShape(childResult(placed, known));
    case 'list.reduce':
      return merged(withoutSample(childResult(placed, known)), input('memo'));
    case 'list.construct':
      return listShape(input('0'));
    case 'object.set':
      return input('object');
    case 'object.construct':
      return inputsAsObject(placed, known);
    default:
      return UNKNOWN;
  }
}

function childResult({ frames }: PlacedCard, known: Known): Shape {
  const last = frames[0]?.cards.at(-1);
  if (!last) return UNKNOWN;
  if (last.card.brick === 'control.return') return inputsAsObject(last, known);
  const outputs = known.ofCard(last);
  const [only, second] = outputs.fields().values();
  return only && !second ? only : outputs;
}

function inputsAsObject(placed: PlacedCard, known: Known): Shape {
  return objectShape(() => new Map(givenInputs(placed).map((name) => [name, known.ofInput(placed, name)])));
}
