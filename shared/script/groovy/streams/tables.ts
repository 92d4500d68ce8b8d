import type { MethodTable } from '../operations/method.ts';

export const STREAM_TABLES: readonly MethodTable[] = [];
