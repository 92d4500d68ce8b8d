import type { CardDefinition } from '../definition.ts';
import { clearEmpty, filter } from './clear-empty.ts';
import { construct } from './construct.ts';
import { keys, size, values } from './contents.ts';
import { get } from './get.ts';
import { getMultiple } from './get-multiple.ts';
import { forEach, map, mapToList } from './map.ts';
import { merge } from './merge.ts';
import { move, set, unset } from './set.ts';
import { zip } from './zip.ts';

export const OBJECT_CARDS: readonly CardDefinition[] = [
  construct,
  map,
  mapToList,
  forEach,
  get,
  getMultiple,
  set,
  unset,
  move,
  merge,
  keys,
  values,
  size,
  filter,
  clearEmpty,
  zip,
];
