import { operate } from '../array/operate.ts';
import type { CardDefinition } from '../definition.ts';
import { concat, insertAt, push, unshift } from './add.ts';
import { construct } from './construct.ts';
import { deduplicate } from './deduplicate.ts';
import { filter, find } from './filter.ts';
import { filterBy, findBy } from './filter-by.ts';
import { flatten } from './flatten.ts';
import { groupBy, keyBy } from './group-by.ts';
import { join } from './join.ts';
import { indexOf, length, lookupAt } from './look-up.ts';
import { forEach, map, mapFilter } from './map.ts';
import { compact, reverse, slice } from './rearrange.ts';
import { reduce } from './reduce.ts';
import { pop, removeAt, shift } from './remove.ts';
import { replaceAt } from './replace-at.ts';
import { sort, sortBy } from './sort.ts';
import { sum } from './sum.ts';
import { zip } from './zip.ts';

export const LIST_CARDS: readonly CardDefinition[] = [
  filterBy,
  filter,
  map,
  mapFilter,
  forEach,
  groupBy,
  keyBy,
  reduce,
  sum,
  length,
  sortBy,
  sort,
  findBy,
  find,
  lookupAt,
  indexOf,
  slice,
  deduplicate,
  compact,
  reverse,
  flatten,
  join,
  zip,
  construct,
  push,
  unshift,
  insertAt,
  concat,
  replaceAt,
  removeAt,
  pop,
  shift,
  operate,
];
