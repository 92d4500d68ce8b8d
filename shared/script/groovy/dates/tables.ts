import type { MethodTable } from '../operations/method.ts';
import { CALENDAR_TABLES } from './methods/calendars.ts';
import { CATEGORY_TABLES } from './methods/category.ts';
import { DATE_VALUE_TABLES } from './methods/dates.ts';
import { FORMAT_TABLES } from './methods/formats.ts';
import { MOMENT_TABLE } from './methods/moments.ts';
import { POSITION_TABLES } from './methods/positions.ts';
import { SYMBOL_TABLES } from './methods/symbols.ts';
import { TIME_UNIT_TABLES } from './methods/units.ts';
import { TIME_ZONE_TABLES } from './methods/zones.ts';

export const DATE_TABLES: readonly MethodTable[] = [
  ...DATE_VALUE_TABLES,
  ...CALENDAR_TABLES,
  ...CATEGORY_TABLES,
  ...FORMAT_TABLES,
  MOMENT_TABLE,
  ...POSITION_TABLES,
  ...SYMBOL_TABLES,
  ...TIME_UNIT_TABLES,
  ...TIME_ZONE_TABLES,
];
