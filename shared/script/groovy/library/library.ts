// Every table of methods. A call tries those of its receiver's class first, and then those of its ancestors.

import { DICTIONARY_FUNCTIONS } from '../../jitterbit/dictionary.ts';
import { DATE_TABLES } from '../dates/tables.ts';
import { NUMBER_FORMAT_TABLES } from '../number-formats/tables.ts';
import { Library } from '../operations/dispatch.ts';
import { COMPARATOR_OVERLOADS } from '../streams/comparators.ts';
import { STREAM_TABLES } from '../streams/tables.ts';
import { TIME_TABLES } from '../time/tables.ts';
import { UTILITY_TABLES } from '../utilities/tables.ts';
import { ARRAY_TABLES } from './arrays.ts';
import { BOOLEAN_TABLES } from './booleans.ts';
import { CHARACTER_TABLES } from './characters.ts';
import { CLASS_METHODS } from './classes.ts';
import { CLOSURE_TABLES } from './closures.ts';
import { COLLECTION_TABLES } from './collections.ts';
import { DECIMAL_TABLES } from './decimals.ts';
import { ESCAPE_METHODS } from './escapes.ts';
import { EXCEPTION_TABLES } from './exceptions.ts';
import { FACTORY_TABLES } from './factories.ts';
import { ITERATOR_TABLES } from './iterators.ts';
import { COLLECTIONS } from './java-collections.ts';
import { JSON_TABLES } from './json.ts';
import { JSON_BUILDER_TABLES } from './json-builder.ts';
import { JSON_GENERATOR_TABLES } from './json-generator.ts';
import { LIST_TABLES } from './lists.ts';
import { MAP_TABLES } from './maps.ts';
import { MATCHER_TABLES } from './matchers.ts';
import { MATH_TABLES } from './math.ts';
import { NAVIGATION_TABLES } from './navigation.ts';
import { NUMBER_TABLES } from './numbers.ts';
import { OBJECT_TABLES } from './objects.ts';
import { OPEN_OBJECT_TABLES } from './open-objects.ts';
import { PATTERN_TABLES } from './patterns.ts';
import { QUEUE_TABLES } from './queues.ts';
import { RANGE } from './ranges.ts';
import { READER_TABLES } from './readers.ts';
import { STRING_TABLES } from './strings.ts';
import { SYSTEM_TABLES } from './system.ts';
import { TEXT_BUILDER_TABLES } from './text-builders.ts';
import { TEXT_CHANGES } from './text-changes.ts';
import { TOKENIZER_TABLES } from './tokenizer.ts';
import { TUPLE_TABLES } from './tuples.ts';
import { WHOLE_TABLES } from './wholes.ts';

export const LIBRARY = new Library([
  ...COMPARATOR_OVERLOADS,
  ...ARRAY_TABLES,
  ...BOOLEAN_TABLES,
  CLASS_METHODS,
  ...CLOSURE_TABLES,
  ...COLLECTION_TABLES,
  COLLECTIONS,
  ...DECIMAL_TABLES,
  DICTIONARY_FUNCTIONS,
  ESCAPE_METHODS,
  ...EXCEPTION_TABLES,
  ...FACTORY_TABLES,
  ...ITERATOR_TABLES,
  ...JSON_BUILDER_TABLES,
  ...JSON_GENERATOR_TABLES,
  ...JSON_TABLES,
  ...LIST_TABLES,
  ...MAP_TABLES,
  ...MATCHER_TABLES,
  ...MATH_TABLES,
  ...NAVIGATION_TABLES,
  ...NUMBER_TABLES,
  ...OBJECT_TABLES,
  ...OPEN_OBJECT_TABLES,
  ...PATTERN_TABLES,
  ...QUEUE_TABLES,
  RANGE,
  ...READER_TABLES,
  ...STRING_TABLES,
  ...SYSTEM_TABLES,
  ...TEXT_BUILDER_TABLES,
  TEXT_CHANGES,
  ...TOKENIZER_TABLES,
  ...TUPLE_TABLES,
  ...WHOLE_TABLES,
  ...STREAM_TABLES,
  ...TIME_TABLES,
  ...DATE_TABLES,
  ...NUMBER_FORMAT_TABLES,
  ...UTILITY_TABLES,
  // Last, so that `new String(bytes)` is tried before `new String(characters)`.
  ...CHARACTER_TABLES,
]);
