// What a parameter's declaration means, before any value is given.
import type { FieldType, TypeName } from '../types/field-type.ts';
import type { Attribute, HeaderSchema } from '../types/header-schema.ts';
import type { ControlType, DataType, Parameter } from './model.ts';

const TYPES: Readonly<Record<DataType, TypeName>> = {
  string: 'string',
  number: 'number',
  bool: 'boolean',
  // A file may also be given as a link to one.
  file: '*',
  date_time: 'date_time',
  date: 'date',
  object: 'object',
  array: '*',
  any: '*',
};

const CONTROLS: Partial<Record<DataType, ControlType>> = {
  number: 'number',
  bool: 'checkbox',
  date: 'date',
  date_time: 'date_time',
};

export function typeOfParameter({ dataType = 'string', of, controlType, properties }: Parameter): FieldType {
  if (dataType === 'array') return { name: TYPES[of ?? (properties?.length ? 'object' : 'any')], list: true };
  return { name: TYPES[dataType], list: controlType === 'multiselect' };
}

/** The declared one, or the one that suits the type. For an array without a pick list, that of each item. */
export function controlOf({ dataType = 'string', of = 'string', controlType, pickList }: Parameter): ControlType {
  if (controlType) return controlType;
  if (pickList !== undefined) return dataType === 'array' ? 'multiselect' : 'select';
  return CONTROLS[dataType === 'array' ? of : dataType] ?? 'text';
}

/** Whatever the other values are. */
export function isAlwaysRequired(parameter: Parameter): boolean {
  const { optional = false, visible = true } = parameter;
  return optional === false && visible === true && fallbackOf(parameter) === null;
}

/** A checkbox that nobody has touched says no. */
export function fallbackOf(parameter: Parameter): NonNullable<Parameter['default']> | null {
  const isPlainBox = parameter.controlType === 'checkbox' && parameter.dataType === 'bool' && !parameter.optional;
  return parameter.default ?? (isPlainBox ? false : null);
}

export function schemaOfParameters(parameters: readonly Parameter[]): HeaderSchema {
  return { attributes: parameters.map(attributeOf) };
}

function attributeOf(parameter: Parameter): Attribute {
  const { name: type, list: collection } = typeOfParameter(parameter);
  const attributes = type === 'object' ? parameter.properties?.map(attributeOf) : undefined;
  return { name: parameter.name, type, collection, attributes };
}
