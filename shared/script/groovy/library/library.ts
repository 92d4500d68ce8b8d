// Every table of methods. A call tries those of its receiver's class first, and then those of its ancestors.
import { DICTIONARY_FUNCTIONS } from '../../jitterbit/dictionary.ts';
import { Library } from '../operations/dispatch.ts';
import { STREAM_TABLES } from '../streams/tables.ts';
import { TIME_TABLES } from '../time/tables.ts';
import { UTILITY_TABLES } from '../utilities/tables.ts';
import { CLOSURE_TABLES } from './closures.ts';
import { COLLECTION_TABLES } from './collections.ts';
import { EXCEPTION_TABLES } from './exceptions.ts';
import { FACTORY_TABLES } from './factories.ts';
import { JSON_TABLES } from './json.ts';
import { LIST_TABLES } from './lists.ts';
import { MAP_TABLES } from './maps.ts';
import { MATH_TABLES } from './math.ts';
import { NUMBER_TABLES } from './numbers.ts';
import { OBJECT_TABLES } from './objects.ts';
import { PATTERN_TABLES } from './patterns.ts';
import { STRING_TABLES } from './strings.ts';
import { SYSTEM_TABLES } from './system.ts';
import { TEXT_BUILDER_TABLES } from './text-builders.ts';

export const LIBRARY = new Library([
  ...CLOSURE_TABLES,
  ...COLLECTION_TABLES,
  DICTIONARY_FUNCTIONS,
  ...EXCEPTION_TABLES,
  ...FACTORY_TABLES,
  ...JSON_TABLES,
  ...LIST_TABLES,
  ...MAP_TABLES,
  ...MATH_TABLES,
  ...NUMBER_TABLES,
  ...OBJECT_TABLES,
  ...PATTERN_TABLES,
  ...STRING_TABLES,
  ...SYSTEM_TABLES,
  ...TEXT_BUILDER_TABLES,
  ...STREAM_TABLES,
  ...TIME_TABLES,
  ...UTILITY_TABLES,
]);
