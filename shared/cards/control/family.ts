import type { CardDefinition } from '../definition.ts';
import { call, ifCard, tryCard } from './branches.ts';
import { compare, continueIf } from './compare.ts';
import { errorCard } from './error.ts';
import { letCard } from './let.ts';
import { returnCard } from './return.ts';
import { wait } from './wait.ts';

export const CONTROL_CARDS: readonly CardDefinition[] = [
  ifCard,
  compare,
  continueIf,
  returnCard,
  letCard,
  call,
  tryCard,
  errorCard,
  wait,
];
