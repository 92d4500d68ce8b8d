import type { CardDefinition } from '../definition.ts';
import { construct } from './construct.ts';
import { get } from './get.ts';
import { map } from './map.ts';
import { set } from './set.ts';

export const OBJECT_CARDS: readonly CardDefinition[] = [construct, map, get, set];
