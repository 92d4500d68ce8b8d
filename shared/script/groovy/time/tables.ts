import type { MethodTable } from '../operations/method.ts';
import { ADJUSTER_TABLE } from './methods/adjusters.ts';
import { AMOUNT_TABLES } from './methods/amounts.ts';
import { CONVERSION_TABLES } from './methods/conversions.ts';
import { ENUM_TABLES } from './methods/enums.ts';
import { FACTORY_TABLES } from './methods/factories.ts';
import { FORMATTER_TABLES } from './methods/formatters.ts';
import { TEMPORAL_TABLES } from './methods/temporals.ts';
import { ZONE_TABLES } from './methods/zones.ts';

export const TIME_TABLES: readonly MethodTable[] = [
  ADJUSTER_TABLE,
  ...AMOUNT_TABLES,
  ...CONVERSION_TABLES,
  ...ENUM_TABLES,
  ...FACTORY_TABLES,
  ...FORMATTER_TABLES,
  ...TEMPORAL_TABLES,
  ...ZONE_TABLES,
];
