// A JSON schema, as far as parameters and header schemas can say it.
import { isContainer, isList, type Value, type ValueObject } from '../../values/value.ts';
import { type ApiDocument, listOf, objectOf, type Tell, textOf } from './document.ts';

export interface Outline {
  readonly kind: 'string' | 'number' | 'boolean' | 'file' | 'object' | 'array' | 'any';
  /** With `allOf` merged in. */
  readonly schema: ValueObject;
  readonly item?: Outline;
  readonly fields?: readonly Field[];
}

export interface Field extends Outline {
  readonly name: string;
  readonly isRequired: boolean;
}

/** Beyond these an object takes any fields. A form of more is no help, and some schemas have no end. */
const DEEPEST = 4;
const MOST_FIELDS = 250;
const MOST_MERGED = 200;

const KINDS = new Map<string, Outline['kind']>([
  ['string', 'string'],
  ['integer', 'number'],
  ['number', 'number'],
  ['boolean', 'boolean'],
  ['file', 'file'],
  ['object', 'object'],
  ['array', 'array'],
]);

export function outlineOf(written: Value | undefined, document: ApiDocument, tell: Tell): Outline {
  let fieldsLeft = MOST_FIELDS;

  function visit(value: Value | undefined, around: readonly ValueObject[]): Outline {
    const own = document.resolve(value, tell);
    const schema = merged(own, document, tell);
    const kind = kindOf(schema);
    if (around.includes(own) || around.length > DEEPEST) return { kind, schema };
    const inside = [...around, own];
    if (kind === 'array') return { kind, schema, item: visit(schema.items, inside) };
    const properties = Object.entries(objectOf(schema.properties));
    if (kind !== 'object' || (properties.length > fieldsLeft && around.length > 1)) return { kind, schema };
    fieldsLeft -= properties.length;
    const required = listOf(schema.required);
    const fields = properties.map(([name, property]) => ({
      ...visit(property, inside),
      name,
      isRequired: required.includes(name),
    }));
    return { kind, schema, fields };
  }
  return visit(written, []);
}

export function mayBeNull({ nullable, type, 'x-nullable': extension }: ValueObject): boolean {
  return nullable === true || extension === true || (isList(type) && type.includes('null'));
}

export function choicesOf(schema: ValueObject): readonly Value[] | undefined {
  const choices = listOf(schema.enum).filter((choice) => choice !== null && !isContainer(choice));
  return choices.length > 0 ? choices : undefined;
}

/** A choice of one schema or null is that schema. A wider choice says only what all its branches share. */
function merged(first: ValueObject, document: ApiDocument, tell: Tell): ValueObject {
  if (!first.allOf && !first.oneOf && !first.anyOf) return first;
  const parts = new Set([first]);
  let schema: ValueObject = {};
  for (const part of parts) {
    const written = listOf(part.oneOf ?? part.anyOf).map((branch) => document.resolve(branch, tell));
    const branches = written.filter(({ type }) => type !== 'null');
    const more = [
      ...listOf(part.allOf).map((each) => document.resolve(each, tell)),
      ...(branches.length === 1 ? branches : []),
    ];
    if (parts.size < MOST_MERGED) for (const each of more) parts.add(each);
    const kinds = new Set(branches.map(kindOf));
    const [kind = 'any'] = kinds;
    const shared: ValueObject = branches.length > 1 && kinds.size === 1 && kind !== 'any' ? { type: kind } : {};
    const properties = { ...objectOf(part.properties), ...objectOf(schema.properties) };
    schema = Object.assign({}, shared, part, schema, {
      ...(Object.keys(properties).length > 0 && { properties }),
      ...(branches.length < written.length && { nullable: true }),
      required: [...listOf(schema.required), ...listOf(part.required)],
    });
  }
  return schema;
}

function kindOf({ type, format, contentMediaType, properties, items }: ValueObject): Outline['kind'] {
  const types = (isList(type) ? type : [type]).map(textOf).filter((name) => name !== 'null' && name !== '');
  const kinds = new Set(types.map((name) => KINDS.get(name) ?? 'any'));
  const [kind] = kinds;
  if (kinds.size > 1) return 'any';
  if (format === 'binary' || (kind !== 'object' && contentMediaType === 'application/octet-stream')) return 'file';
  if (kind) return kind;
  if (properties) return 'object';
  return items ? 'array' : 'any';
}
