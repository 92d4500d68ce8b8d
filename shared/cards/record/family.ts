import type { CardDefinition } from '../definition.ts';
import { options } from './options.ts';
import { create, get, remove, update } from './records.ts';

export const RECORD_CARDS: readonly CardDefinition[] = [get, create, update, remove, options];
