// Tuples: short lists that cannot be changed, whose items have names.
import { capitalized } from '../../../../values/text.ts';
import { instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { Tuple } from '../../values/lists.ts';

const PLACES = ['first', 'second', 'third', 'fourth'];

function getterOf(place: string, index: number): Row<Tuple> {
  return [`getV${index + 1}|get${capitalized(place)}() -> E`, `Its ${place} item.`, (self) => self.at(index)];
}

const SIZED = (['Tuple2', 'Tuple3', 'Tuple4'] as const).flatMap((type, index) => {
  const places = PLACES.slice(0, index + 2);
  const signature = `(${places.map((place) => `Object ${place}`).join(', ')}) -> ${type}<${places.join(', ')}>`;
  const help = `A tuple of ${places.length} items.`;
  return [
    methods(type, instance(Tuple), places.map(getterOf)),
    statics(type, [[`new${signature}`, help, (_, call) => new Tuple([...call.args])]]),
    statics('Tuple', [[`tuple${signature}`, help, (_, call) => new Tuple([...call.args])]]),
  ];
});

export const TUPLE_TABLES: readonly MethodTable[] = [
  ...SIZED,
  statics('Tuple', [
    ['new|tuple(Object... items) -> Tuple<items>', 'A tuple.', (_, call) => new Tuple([...call.args])],
  ]),
];
