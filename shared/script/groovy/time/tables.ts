import type { MethodTable } from '../operations/method.ts';

export const TIME_TABLES: readonly MethodTable[] = [];
