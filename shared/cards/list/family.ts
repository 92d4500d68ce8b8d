import type { CardDefinition } from '../definition.ts';
import { construct } from './construct.ts';
import { filterBy } from './filter-by.ts';
import { groupBy } from './group-by.ts';
import { map } from './map.ts';
import { push } from './push.ts';
import { reduce } from './reduce.ts';

export const LIST_CARDS: readonly CardDefinition[] = [filterBy, map, groupBy, reduce, construct, push];
