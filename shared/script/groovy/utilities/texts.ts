// StringJoiner and Normalizer.
import { enumOf, enumTable } from '../library/enums.ts';
import { instance, type MethodTable, methods, statics } from '../operations/method.ts';
import { ClassValue } from '../values/class-value.ts';
import type { ClassName } from '../values/classes.ts';
import { GroovyObject } from '../values/value.ts';

class Joiner extends GroovyObject {
  private joined: string | undefined;
  private whenEmpty: string | undefined;

  constructor(
    private readonly separator: string,
    private readonly prefix: string,
    private readonly suffix: string,
  ) {
    super();
  }

  get type(): ClassName {
    return 'StringJoiner';
  }

  add(part: string): this {
    this.joined = this.joined === undefined ? part : this.joined + this.separator + part;
    return this;
  }

  setEmptyValue(text: string): this {
    this.whenEmpty = text;
    return this;
  }

  override text(): string {
    return this.joined === undefined
      ? (this.whenEmpty ?? this.prefix + this.suffix)
      : this.prefix + this.joined + this.suffix;
  }
}

export const TEXT_TABLES: readonly MethodTable[] = [
  statics('StringJoiner', [
    [
      'new(String separator, String prefix?, String suffix?) -> StringJoiner',
      'Joins texts as they are added.',
      (_, call) => new Joiner(call.text(0), call.text(1), call.text(2)),
    ],
  ]),
  methods('StringJoiner', instance(Joiner), [
    ['add(String part) -> Self', 'Adds a part.', (self, call) => self.add(call.text(0))],
    [
      'setEmptyValue(String text) -> Self',
      'Sets what it spells without any part.',
      (self, call) => self.setEmptyValue(call.text(0)),
    ],
    ['length() -> Number', 'The length of what it spells.', (self) => self.text().length],
  ]),
  statics('Normalizer', [
    ['Form -> Object', 'NFC, NFD, NFKC or NFKD.', () => new ClassValue('Form')],
    [
      'normalize(String text, Form form) -> String',
      'In a normal form of Unicode. NFD parts letters from their accents.',
      (_, call) => call.text(0).normalize(call.text(1)),
    ],
  ]),
  enumTable('Form', enumOf('Form', 'NFD NFC NFKD NFKC')),
];
