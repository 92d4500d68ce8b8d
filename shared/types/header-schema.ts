// Header schemas say what a flow takes and gives: headers, each with typed fields.
import { RunError } from '../runtime/errors.ts';
import { getKey, isList, isObject, setKey, type Value, type ValueObject } from '../values/value.ts';
import { convert, mismatch } from './convert.ts';
import type { FieldType, TypeName } from './field-type.ts';

export type HeaderSchema = {
  /** Whether undeclared fields pass. They are dropped if not. */
  readonly extensible?: boolean;
  readonly attributes: readonly Attribute[];
};

/** At the top, a header when it has no `type`, else a field without a header. Below the top, a field. */
export type Attribute = {
  readonly name: string;
  readonly type?: TypeName;
  readonly collection?: boolean;
  readonly required?: boolean;
  readonly attributes?: readonly Attribute[];
};

export type SchemaSide = 'input' | 'result';

export function isHeader(attribute: Attribute): boolean {
  return attribute.type === undefined;
}

/** A header whose fields can be given one by one. Those of a collection are its items', which no one path reaches. */
export function hasFields(top: Attribute): boolean {
  return isHeader(top) && !top.collection && Boolean(top.attributes?.length);
}

export function typeOfAttribute({ type, collection = false, attributes }: Attribute): FieldType {
  return { name: type ?? (attributes ? 'object' : '*'), list: collection };
}

/**
 * The value as the schema declares it: converted, with missing fields as `null`.
 * @throws RunError, which names header and field.
 */
export function applySchema(value: Value, schema: HeaderSchema, side: SchemaSide): ValueObject {
  const given = value ?? {};
  if (!isObject(given)) throw mismatch(`The ${side}`, 'an object with the declared fields', value);
  const extensible = schema.extensible === true;

  const fitObject = (object: ValueObject, attributes: readonly Attribute[], place: string): ValueObject => {
    const fitted: Record<string, Value> = {};
    for (const attribute of attributes) {
      const { name } = attribute;
      let part = getKey(object, name) ?? null;
      if (part === null && place === '' && isHeader(attribute)) {
        if (side === 'result') throw new RunError(`The result lacks the header "${name}".`);
        part = {};
      }
      setKey(fitted, name, fitField(part, attribute, place === '' ? name : `${place}.${name}`));
    }
    return extensible ? { ...fitted, ...object, ...fitted } : fitted;
  };

  const fitField = (part: Value, attribute: Attribute, place: string): Value => {
    const subject = `The ${side} field "${place}"`;
    if (part === null && attribute.required) throw new RunError(`${subject} is required, but it has no value.`);
    const converted = convert(part, typeOfAttribute(attribute), subject);
    const { attributes } = attribute;
    // An object field that declares no fields of its own is taken as it is.
    if (!attributes || (attributes.length === 0 && !isHeader(attribute))) return converted;
    const fitItem = (item: Value, at: string): Value => (isObject(item) ? fitObject(item, attributes, at) : item);
    if (isList(converted)) return converted.map((item, index) => fitItem(item, `${place}.${index}`));
    return fitItem(converted, place);
  };

  return fitObject(given, schema.attributes, '');
}
