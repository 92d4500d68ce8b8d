import type { CardDefinition } from '../definition.ts';
import { changeCase, compose, find, replace, split, trim } from './text.ts';

export const TEXT_CARDS: readonly CardDefinition[] = [compose, split, replace, find, changeCase, trim];
