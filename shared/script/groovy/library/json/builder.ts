// JsonBuilder, and its way to spell a value as calls: `json.order { id 7; tags 'a', 'b' }`.

import { after, type Step } from '../../../../runtime/step.ts';
import type { Execution } from '../../execution.ts';
import { asList, mapItems } from '../../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../../operations/method.ts';
import type { ClassName } from '../../values/classes.ts';
import { Closure } from '../../values/closure.ts';
import { fail } from '../../values/exceptions.ts';
import { ArrayList, Collection } from '../../values/lists.ts';
import { Entry, MapValue, TableMap } from '../../values/maps.ts';
import { Builder } from '../../values/open-objects.ts';
import type { GroovyValue } from '../../values/value.ts';
import { writeJson } from './output.ts';

/** Each call in its closure gives an object one field. */
class JsonDelegate extends Builder {
  constructor(private readonly fields: TableMap) {
    super();
  }

  get type(): ClassName {
    return 'JsonDelegate';
  }

  build(name: string, args: readonly GroovyValue[], execution: Execution): Step<GroovyValue> {
    return after(valueOfArguments(args, execution), (value) => {
      this.fields.put(name, value);
      return value;
    });
  }
}

function objectOf(body: Closure, args: GroovyValue[], fields = new TableMap()): Step<GroovyValue> {
  return after(body.withDelegate(new JsonDelegate(fields)).invoke(args), () => fields);
}

function valueOfArguments(args: readonly GroovyValue[], { budget }: Execution): Step<GroovyValue> {
  const [first = null, second] = args;
  if (args.length === 1) return first instanceof Closure ? objectOf(first, []) : first;
  if (args.length !== 2 || !(first instanceof Collection && second instanceof Closure)) return new ArrayList([...args]);
  return after(
    mapItems(budget, asList(first), (item) => objectOf(second, [item])),
    (objects) => new ArrayList(objects),
  );
}

class JsonBuilder extends Builder {
  constructor(public content: GroovyValue) {
    super();
  }

  get type(): ClassName {
    return 'JsonBuilder';
  }

  override text(): string {
    return writeJson(this.content, undefined);
  }

  build(name: string, args: readonly GroovyValue[], execution: Execution): Step<GroovyValue> {
    return after(rootOf(args, execution), (value) => this.hold(TableMap.of([new Entry(name, value)])));
  }

  hold(content: GroovyValue): GroovyValue {
    this.content = content;
    return content;
  }
}

function rootOf(args: readonly GroovyValue[], execution: Execution): Step<GroovyValue> {
  const [first = new TableMap(), second] = args;
  if (first instanceof MapValue && second === undefined) return first;
  if (first instanceof MapValue && second instanceof Closure) return objectOf(second, [], TableMap.of(first.entries()));
  if (args.at(-1) instanceof Closure && (args.length === 1 || first instanceof Collection))
    return valueOfArguments(args, execution);
  return fail(
    'JsonException',
    'Expected no arguments, a single map, a single closure, or a map and closure as arguments.',
  );
}

function fill(self: JsonBuilder, { args, execution }: Call): Step<GroovyValue> {
  const [first] = args;
  const isWhole = first instanceof MapValue || first instanceof Collection || first instanceof Closure;
  return after(isWhole ? valueOfArguments(args, execution) : new ArrayList([...args]), (value) => self.hold(value));
}

export const JSON_BUILDER_TABLES: readonly MethodTable[] = [
  statics('JsonBuilder', [
    ['new(Object content?) -> JsonBuilder', 'A writer of JSON.', (_, call) => new JsonBuilder(call.value(0))],
  ]),
  methods('JsonBuilder', instance(JsonBuilder), [
    ['call(Object... content) -> Object', 'Sets what it writes: a value, or what the calls in a closure spell.', fill],
    ['toPrettyString() -> String', 'As indented JSON.', (self) => writeJson(self.content, '')],
    ['getContent() -> Object', 'The value that it writes.', (self) => self.content],
  ]),
];
