// The classes that a script can name, each with those that it extends.
import { DATE_CLASSES } from '../dates/classes.ts';
import { NUMBER_FORMAT_CLASSES } from '../number-formats/classes.ts';
import { STREAM_CLASSES } from '../streams/classes.ts';
import { TIME_CLASSES } from '../time/classes.ts';
import { UTILITY_CLASSES } from '../utilities/classes.ts';

const PACKAGED = { ...DATE_CLASSES, ...NUMBER_FORMAT_CLASSES, ...STREAM_CLASSES, ...TIME_CLASSES, ...UTILITY_CLASSES };

const PARENTS = {
  Object: [],
  NullObject: [],
  Class: [],
  Comparable: [],
  Enum: ['Comparable'],
  Boolean: ['Comparable'],
  Character: ['Comparable'],
  CharSequence: [],
  String: ['CharSequence', 'Comparable'],
  GString: ['CharSequence', 'Comparable'],
  StringBuilder: ['CharSequence'],
  StringBuffer: ['CharSequence'],
  Number: ['Comparable'],
  Byte: ['Number'],
  Short: ['Number'],
  Integer: ['Number'],
  Long: ['Number'],
  BigInteger: ['Number'],
  BigDecimal: ['Number'],
  Double: ['Number'],
  Float: ['Number'],
  Iterable: [],
  Iterator: [],
  ListIterator: ['Iterator'],
  StringTokenizer: ['Iterator'],
  Array: [],
  Collection: ['Iterable'],
  List: ['Collection'],
  ArrayList: ['List'],
  ListWithDefault: ['List'],
  Stack: ['List'],
  Tuple: ['List'],
  Tuple2: ['Tuple'],
  Tuple3: ['Tuple'],
  Tuple4: ['Tuple'],
  Queue: ['Collection'],
  Deque: ['Queue'],
  ArrayDeque: ['Deque'],
  LinkedList: ['Deque', 'List'],
  PriorityQueue: ['Queue'],
  Range: ['List'],
  IntRange: ['Range'],
  Set: ['Collection'],
  HashSet: ['Set'],
  LinkedHashSet: ['HashSet'],
  SortedSet: ['Set'],
  NavigableSet: ['SortedSet'],
  TreeSet: ['NavigableSet'],
  Map: [],
  HashMap: ['Map'],
  LinkedHashMap: ['HashMap'],
  SortedMap: ['Map'],
  NavigableMap: ['SortedMap'],
  TreeMap: ['NavigableMap'],
  LazyMap: ['Map'],
  Entry: [],
  MapEntry: ['Entry'],
  SimpleEntry: ['Entry'],
  OrderBy: ['Closure'],
  Closure: [],
  Binding: [],
  Expando: [],
  StringWriter: [],
  Reader: [],
  StringReader: ['Reader'],
  BufferedReader: ['Reader'],
  Pattern: [],
  Matcher: [],
  Math: [],
  RoundingMode: ['Enum'],
  MathContext: [],
  Locale: [],
  System: [],
  Thread: [],
  UUID: [],
  Objects: [],
  Arrays: [],
  Collections: [],
  JsonSlurper: [],
  JsonOutput: [],
  JsonBuilder: [],
  JsonGenerator: [],
  JsonOptions: [],
  JsonDelegate: [],
  StringEscapeUtils: [],
  JsonUnescaped: [],
  JsonSlurperClassic: ['JsonSlurper'],
  Throwable: [],
  Error: ['Throwable'],
  AssertionError: ['Error'],
  Exception: ['Throwable'],
  IOException: ['Exception'],
  InterruptedException: ['Exception'],
  TimeoutException: ['Exception'],
  RuntimeException: ['Exception'],
  CustomException: ['RuntimeException'],
  EmptyStackException: ['RuntimeException'],
  SecurityException: ['RuntimeException'],
  ArithmeticException: ['RuntimeException'],
  ClassCastException: ['RuntimeException'],
  GroovyCastException: ['ClassCastException'],
  ConcurrentModificationException: ['RuntimeException'],
  GroovyRuntimeException: ['RuntimeException'],
  MissingMethodException: ['GroovyRuntimeException'],
  MissingPropertyException: ['GroovyRuntimeException'],
  IllegalArgumentException: ['RuntimeException'],
  IllegalFormatException: ['IllegalArgumentException'],
  NumberFormatException: ['IllegalArgumentException'],
  PatternSyntaxException: ['IllegalArgumentException'],
  IllegalStateException: ['RuntimeException'],
  IndexOutOfBoundsException: ['RuntimeException'],
  ArrayIndexOutOfBoundsException: ['IndexOutOfBoundsException'],
  StringIndexOutOfBoundsException: ['IndexOutOfBoundsException'],
  JsonException: ['RuntimeException'],
  NegativeArraySizeException: ['RuntimeException'],
  NoSuchElementException: ['RuntimeException'],
  NullPointerException: ['RuntimeException'],
  UnsupportedOperationException: ['RuntimeException'],
} as const;

export type ClassName = keyof typeof PARENTS | keyof typeof PACKAGED;

const DESCENT = new Map<string, readonly ClassName[]>(Object.entries(PARENTS));
const PACKAGE_OF = new Map<string, string>();
for (const [name, [home, ...parents]] of Object.entries<readonly [string, ...ClassName[]]>(PACKAGED)) {
  DESCENT.set(name, parents);
  PACKAGE_OF.set(name, home);
}

export function isClassName(name: string): name is ClassName {
  return DESCENT.has(name);
}

export const CLASS_NAMES: readonly ClassName[] = [...DESCENT.keys()].filter(isClassName);

/** A class and all that it extends, nearest first. */
export function lineageOf(name: ClassName): ClassName[] {
  const inherited = (DESCENT.get(name) ?? []).flatMap(lineageOf);
  // An ancestor that two parents share comes after both.
  const all: ClassName[] = [name, ...inherited, 'Object'];
  return all.filter((each, index) => all.lastIndexOf(each) === index);
}

const LINEAGES = new Map(CLASS_NAMES.map((name) => [name, new Set(lineageOf(name))]));

export function extendsClass(name: ClassName, ancestor: ClassName): boolean {
  return name === ancestor || LINEAGES.get(name)?.has(ancestor) === true;
}

const PACKAGES: readonly (readonly [RegExp, string])[] = [
  [/^(Big|RoundingMode|MathContext)/, 'java.math'],
  [/^(Pattern|Matcher)/, 'java.util.regex'],
  [/^(Json|StringEscape)/, 'groovy.json'],
  [/^LazyMap/, 'org.apache.groovy.json.internal'],
  [/^IO|(Writer|Reader)$/, 'java.io'],
  [/^Custom/, ''],
  [/^Timeout/, 'java.util.concurrent'],
  [/^SimpleEntry/, 'java.util.AbstractMap'],
  [/^(Expando|MapEntry|OrderBy)/, 'groovy.util'],
  [/^NullObject/, 'org.codehaus.groovy.runtime'],
  [/^GroovyCast/, 'org.codehaus.groovy.runtime.typehandling'],
  [/^(GString|Closure|Groovy|Missing|Binding|Tuple|ListWithDefault)|Range$/, 'groovy.lang'],
  [
    /(List|Set|Map|Stack|Queue|Deque)$|^(Collection|EmptyStack|ListIterator|Iterator|StringTokenizer|Locale|UUID|Objects|Arrays|Concurrent|NoSuch|IllegalFormat)/,
    'java.util',
  ],
];

/** The full names of the classes that go by another name here, since their own is taken or says too little. */
export const NAMESAKES: ReadonlyMap<ClassName, string> = new Map([
  ['SqlDate', 'java.sql.Date'],
  ['GroovyDuration', 'groovy.time.Duration'],
  ['JsonOptions', 'groovy.json.JsonGenerator.Options'],
]);

export function qualifiedName(name: ClassName): string {
  const namesake = NAMESAKES.get(name);
  if (namesake) return namesake;
  if (name === 'Entry') return 'java.util.Map.Entry';
  const home = PACKAGE_OF.get(name) ?? PACKAGES.find(([pattern]) => pattern.test(name))?.[1] ?? 'java.lang';
  return home ? `${home}.${name}` : name;
}
