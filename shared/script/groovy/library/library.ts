// Every table of methods. A call tries those of its receiver's class first, and then those of its ancestors.

import { DICTIONARY_FUNCTIONS } from '../../jitterbit/dictionary.ts';
import { DATE_TABLES } from '../dates/tables.ts';
import { HTTP_TABLES } from '../http/service.ts';
import { LOCALE_TABLES } from '../locales/methods.ts';
import { NUMBER_FORMAT_TABLES } from '../number-formats/tables.ts';
import { Library } from '../operations/dispatch.ts';
import { RECORD_TABLES } from '../records/tables.ts';
import { COMPARATOR_OVERLOADS } from '../streams/comparators.ts';
import { STREAM_TABLES } from '../streams/tables.ts';
import { TIME_TABLES } from '../time/tables.ts';
import { UTILITY_TABLES } from '../utilities/tables.ts';
import { BOOLEAN_TABLES } from './booleans.ts';
import { CLASS_METHODS } from './classes.ts';
import { CLOSURE_TABLES } from './closures.ts';
import { ARRAY_TABLES } from './collections/arrays.ts';
import { COLLECTION_TABLES } from './collections/collections.ts';
import { CONSTRUCTOR_TABLES } from './collections/constructors.ts';
import { ITERATOR_TABLES } from './collections/iterators.ts';
import { COLLECTIONS } from './collections/java-collections.ts';
import { LIST_TABLES } from './collections/lists.ts';
import { MAP_TABLES } from './collections/maps.ts';
import { QUEUE_TABLES } from './collections/queues.ts';
import { RANGE } from './collections/ranges.ts';
import { SORTED_TABLES } from './collections/sorted.ts';
import { TUPLE_TABLES } from './collections/tuples.ts';
import { ENUM } from './enums.ts';
import { EXCEPTION_TABLES } from './exceptions.ts';
import { OBJECTS } from './java-objects.ts';
import { JSON_BUILDER_TABLES } from './json/builder.ts';
import { JSON_GENERATOR_TABLES } from './json/generator.ts';
import { JSON_OUTPUT } from './json/output.ts';
import { JSON_SLURPER_TABLES } from './json/slurper.ts';
import { DECIMAL_TABLES } from './numbers/decimals.ts';
import { MATH } from './numbers/math.ts';
import { NUMBER_CLASS_TABLES } from './numbers/number-classes.ts';
import { NUMBER_TABLES } from './numbers/numbers.ts';
import { WHOLE_TABLES } from './numbers/wholes.ts';
import { OBJECT_TABLES } from './objects.ts';
import { OPEN_OBJECT_TABLES } from './open-objects.ts';
import { SYSTEM_TABLES } from './system.ts';
import { TEXT_BUILDER_TABLES } from './texts/builders.ts';
import { TEXT_CHANGES } from './texts/changes.ts';
import { CHARACTER_TABLES } from './texts/characters.ts';
import { ESCAPE_METHODS } from './texts/escapes.ts';
import { MATCHER_TABLES } from './texts/matchers.ts';
import { PATTERN_TABLES } from './texts/patterns.ts';
import { READER_TABLES } from './texts/readers.ts';
import { STRING_CLASS } from './texts/string-class.ts';
import { STRINGS } from './texts/strings.ts';
import { TOKENIZER_TABLES } from './texts/tokenizer.ts';

export const LIBRARY = new Library([
  // First, so that a Comparator is not taken for any closure.
  ...COMPARATOR_OVERLOADS,
  ...ARRAY_TABLES,
  ...BOOLEAN_TABLES,
  ...CHARACTER_TABLES,
  CLASS_METHODS,
  ...CLOSURE_TABLES,
  ...COLLECTION_TABLES,
  COLLECTIONS,
  ...DECIMAL_TABLES,
  DICTIONARY_FUNCTIONS,
  ENUM,
  ESCAPE_METHODS,
  ...EXCEPTION_TABLES,
  ...CONSTRUCTOR_TABLES,
  ...ITERATOR_TABLES,
  ...JSON_BUILDER_TABLES,
  ...JSON_GENERATOR_TABLES,
  JSON_OUTPUT,
  ...JSON_SLURPER_TABLES,
  ...LIST_TABLES,
  ...MAP_TABLES,
  ...MATCHER_TABLES,
  MATH,
  ...SORTED_TABLES,
  ...NUMBER_CLASS_TABLES,
  ...NUMBER_TABLES,
  ...OBJECT_TABLES,
  OBJECTS,
  ...OPEN_OBJECT_TABLES,
  ...PATTERN_TABLES,
  ...QUEUE_TABLES,
  RANGE,
  ...READER_TABLES,
  STRING_CLASS,
  STRINGS,
  ...SYSTEM_TABLES,
  ...TEXT_BUILDER_TABLES,
  TEXT_CHANGES,
  ...TOKENIZER_TABLES,
  ...TUPLE_TABLES,
  ...WHOLE_TABLES,
  ...STREAM_TABLES,
  ...LOCALE_TABLES,
  ...TIME_TABLES,
  ...DATE_TABLES,
  ...NUMBER_FORMAT_TABLES,
  ...UTILITY_TABLES,
  ...HTTP_TABLES,
  ...RECORD_TABLES,
]);
