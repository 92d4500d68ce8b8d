import type { MethodTable } from '../operations/method.ts';
import { COLLECTOR_TABLES } from './collectors.ts';
import { COMPARATOR_TABLES } from './comparators.ts';
import { FUNCTION_TABLES } from './functions.ts';
import { OPTIONAL_TABLES } from './optional.ts';
import { SOURCE_TABLES } from './sources.ts';
import { STATISTICS_TABLE } from './statistics.ts';
import { STREAM_METHOD_TABLES } from './streams.ts';

export const STREAM_TABLES: readonly MethodTable[] = [
  ...COLLECTOR_TABLES,
  ...COMPARATOR_TABLES,
  ...FUNCTION_TABLES,
  ...OPTIONAL_TABLES,
  ...SOURCE_TABLES,
  STATISTICS_TABLE,
  ...STREAM_METHOD_TABLES,
];
