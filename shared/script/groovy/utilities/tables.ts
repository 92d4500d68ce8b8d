import type { MethodTable } from '../operations/method.ts';
import { ADDRESS_TABLES } from './addresses.ts';
import { CHARSET_TABLES } from './charsets.ts';
import { COUNTER_TABLES } from './counters.ts';
import { DIGEST_TABLES } from './digests.ts';
import { ENCODING_TABLES } from './encodings.ts';
import { HUTOOL_JSON_TABLES } from './hutool/json.ts';
import { NUMBER_UTIL } from './hutool/numbers.ts';
import { STR_UTIL } from './hutool/texts.ts';
import { HUTOOL_VALUE_TABLES } from './hutool/values.ts';
import { UUIDS } from './identifiers.ts';
import { RANDOM_TABLES } from './random.ts';
import { TEXT_TABLES } from './texts.ts';

export const UTILITY_TABLES: readonly MethodTable[] = [
  ...ADDRESS_TABLES,
  ...CHARSET_TABLES,
  ...COUNTER_TABLES,
  ...DIGEST_TABLES,
  ...ENCODING_TABLES,
  ...HUTOOL_JSON_TABLES,
  ...HUTOOL_VALUE_TABLES,
  ...RANDOM_TABLES,
  ...TEXT_TABLES,
  NUMBER_UTIL,
  STR_UTIL,
  UUIDS,
];
