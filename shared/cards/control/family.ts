import type { CardDefinition } from '../definition.ts';
import { returnCard } from './return.ts';

export const CONTROL_CARDS: readonly CardDefinition[] = [returnCard];
