// The forms, as inference meets them. A type is compared by identity, so each one here is made once.
import { type Form, type FormField, type Forms, keyOfForm } from '../../../records/form.ts';
import { shapeOfRecord } from '../../../records/shapes.ts';
import { listShape, type Shape, UNKNOWN } from '../../../types/shape.ts';
import { readPath } from '../../../values/path.ts';
import { isList } from '../../../values/value.ts';
import type { ScriptData } from '../../script.ts';
import type { Stop } from '../records/rules.ts';
import type { Expression } from '../syntax/tree.ts';
import { STRING, type Token, type Type, type Variant } from './type.ts';

export class KnownForms {
  private readonly tokens: ReadonlySet<string>;
  private readonly constants: ReadonlySet<unknown>;
  private readonly texts = new Map<Expression | string, Type>();
  private readonly walks = new Map<string, Type>();
  private readonly lists = new Map<string, Shape>();

  constructor(
    readonly all: Forms,
    { variables, constants = [] }: ScriptData,
  ) {
    this.tokens = new Set([...all.values()].flatMap(({ pbcToken, token }) => [pbcToken, token]));
    this.constants = new Set(constants.map((name) => variables.get(name)?.sample?.preview));
  }

  /**
   * Only a text that may name a form is told apart from others, or a table of texts would crowd its type.
   * @param node Given where the text stands under the key of a token, and so names a form even if it is misspelt.
   */
  typeOfText(text: string, node?: Expression): Type {
    if (!node && !this.tokens.has(text)) return STRING;
    return once(this.texts, node ?? text, () => [
      { kind: 'plain', className: 'String', isSampled: false, token: { text, node, isSampled: false } },
    ]);
  }

  /** Flow data has the text of its sample, which only a constant is sure to have again. */
  tokenOf(variant: Variant): Token | undefined {
    if (variant.kind !== 'plain') return undefined;
    if (!variant.shape?.sample) return variant.token;
    const { preview, path } = variant.shape.sample;
    const text = readPath(preview.value, path);
    // The items of a list share the sample of the first.
    const isInList = path.some((_, length) => isList(readPath(preview.value, path.slice(0, length))));
    return typeof text === 'string' ? { text, isSampled: isInList || !this.constants.has(preview) } : undefined;
  }

  walkAt(stop: Stop, isSampled: boolean): Type {
    const { form, via, isEntry } = stop;
    const key = JSON.stringify([keyOfForm(form), via, isEntry, isSampled]);
    return once(this.walks, key, () => [{ kind: 'plain', className: 'Walk', isSampled, stop }]);
  }

  listOf(form: Form, isSampled: boolean): Shape {
    const make = (): Shape => listShape(recordShape(form, isSampled), isSampled ? 'sampled' : 'inferred');
    return once(this.lists, `${keyOfForm(form)} ${isSampled}`, make);
  }

  fieldOf(form: Form, { token }: FormField, isSampled: boolean): Shape {
    return this.listOf(form, isSampled).item?.fields.get(token) ?? UNKNOWN;
  }
}

/** Where the form rests on a sample, so does each of its fields. */
export function recordShape(form: Form, isSampled: boolean): Shape {
  return isSampled ? asSampled(shapeOfRecord(form)) : shapeOfRecord(form);
}

function once<Key, T>(made: Map<Key, T>, key: Key, make: () => T): T {
  const value = made.get(key) ?? make();
  made.set(key, value);
  return value;
}

function asSampled(shape: Shape): Shape {
  const fields = new Map([...shape.fields].map(([name, field]) => [name, asSampled(field)]));
  return { ...shape, basis: 'sampled', fields, item: shape.item && asSampled(shape.item) };
}
