import type { CardDefinition } from '../definition.ts';
import { difference, now, shift } from './arithmetic.ts';
import { format, parse } from './notation.ts';

export const DATE_CARDS: readonly CardDefinition[] = [now, parse, format, shift, difference];
