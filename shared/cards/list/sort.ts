import { listOf } from '../../types/field-type.ts';
import { pathReader } from '../../values/path.ts';
import { sortedBy } from '../../values/sort.ts';
import { defineCard } from '../definition.ts';
import { choiceField, listField, pathField } from '../fields.ts';
import { collatorField } from '../locale-field.ts';
import { orText } from './fields.ts';
import { itemsOf, like, shapeWith } from './sequence.ts';

const LIST = orText(listField('The items to sort.'));
const SORTING = {
  order: choiceField('Rising or falling. Null comes last either way.', ['asc', 'desc'], 'asc'),
  locale: collatorField('The language whose alphabet orders texts, such as sv. Without one, they go by code point.'),
};
const OUTPUTS = { 'sorted list': { type: listOf('*'), help: 'The items in order. Equal ones stay as they stood.' } };

export const sort = defineCard({
  brick: 'list.sort',
  title: 'Sort',
  help: 'Puts items in order: numbers by value, then texts, then false and true, then lists and objects.',
  defaultId: 'sorted',
  keywords: 'list order rank alphabetical ascending descending',
  inputs: { list: LIST, ...SORTING },
  outputs: OUTPUTS,
  example: { inputs: { list: ['Zoe', 'Émile', 'adam'], locale: 'fr' }, gives: ['adam', 'Émile', 'Zoe'] },
  infer: ({ list }) => ({ 'sorted list': shapeWith(list) }),
  run({ list, order, locale }, { budget }) {
    const sorted = sortedBy(itemsOf(list, budget), (item) => item, {
      isDescending: order === 'desc',
      collator: locale,
    });
    return { 'sorted list': like(list, sorted) };
  },
});

export const sortBy = defineCard({
  brick: 'list.sortBy',
  title: 'Sort by',
  help: 'Puts items in the order of their values at a path, as Sort would order those.',
  defaultId: 'sorted',
  keywords: 'list order rank top ascending descending',
  inputs: { list: LIST, path: pathField('Where in each item the value to sort by is.', 'list'), ...SORTING },
  outputs: OUTPUTS,
  example: {
    inputs: { list: [{ km: 9 }, { km: null }, { km: 21 }], path: 'km', order: 'desc' },
    gives: [{ km: 21 }, { km: 9 }, { km: null }],
  },
  infer: ({ list }) => ({ 'sorted list': shapeWith(list) }),
  run({ list, path, order, locale }, { budget }) {
    const sorted = sortedBy(itemsOf(list, budget), pathReader(path), {
      isDescending: order === 'desc',
      collator: locale,
    });
    return { 'sorted list': like(list, sorted) };
  },
});
