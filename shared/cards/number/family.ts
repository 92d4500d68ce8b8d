import type { CardDefinition } from '../definition.ts';
import { calculate, round } from './arithmetic.ts';
import { format, parse } from './notation.ts';

export const NUMBER_CARDS: readonly CardDefinition[] = [calculate, round, parse, format];
