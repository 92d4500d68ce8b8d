// JsonGenerator: JsonOutput with options.

import { TimeZone } from '../../dates/values/time-zone.ts';
import { Locale } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { Collection } from '../../values/lists.ts';
import { GroovyObject, textOf } from '../../values/value.ts';
import { type JsonStyle, PLAIN_JSON, writeJson } from './output.ts';

class Generator extends GroovyObject {
  constructor(
    readonly type: 'JsonGenerator' | 'JsonOptions',
    public style: JsonStyle,
  ) {
    super();
  }
}

function option(
  signature: string,
  help: string,
  change: (call: Call, style: JsonStyle) => Partial<JsonStyle>,
): Row<Generator> {
  return [
    `${signature} -> Self`,
    help,
    (self, call) => {
      self.style = { ...self.style, ...change(call, self.style) };
      return self;
    },
  ];
}

function namesIn({ args }: Call): string[] {
  return args.flatMap((arg) => (arg instanceof Collection ? arg.items() : [arg])).map(textOf);
}

export const JSON_GENERATOR_TABLES: readonly MethodTable[] = [
  statics('JsonOptions', [
    [
      'new() -> JsonOptions',
      'The options of JsonOutput, to be changed.',
      () => new Generator('JsonOptions', PLAIN_JSON),
    ],
  ]),
  methods('JsonOptions', instance(Generator), [
    option('excludeNulls()', 'Leaves out fields and items that are null.', () => ({ keepsNulls: false })),
    option('disableUnicodeEscaping()', 'Writes letters beyond ASCII as they are.', () => ({ escapesUnicode: false })),
    option('excludeFieldsByName(Object... names)', 'Leaves out these fields, at any depth.', (call, { excluded }) => ({
      excluded: [...excluded, ...namesIn(call)],
    })),
    option('dateFormat(String pattern, Locale locale?)', 'Writes dates by this pattern.', (call) => ({
      datePattern: call.text(0),
      locale: Locale.among(call.args),
    })),
    option('timezone(String id)', 'Writes dates in this zone.', (call) => ({ zone: TimeZone.of(call.text(0)) })),
    ['build() -> JsonGenerator', 'A writer with these options.', ({ style }) => new Generator('JsonGenerator', style)],
  ]),
  methods('JsonGenerator', instance(Generator), [
    [
      'toJson(Object value) -> String',
      'As JSON.',
      ({ style }, call) =>
        call.value(0) === null && !style.keepsNulls ? '' : writeJson(call.value(0), undefined, style),
    ],
  ]),
];
