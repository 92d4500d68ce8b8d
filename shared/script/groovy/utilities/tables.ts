import type { MethodTable } from '../operations/method.ts';

export const UTILITY_TABLES: readonly MethodTable[] = [];
