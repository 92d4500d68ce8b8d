// A header schema as the parameters of a form.
import type { Action, DataType, Parameter } from '#shared/connectors/model.ts';
import { emptyListsOf, inputSchemaOf, type ListedFields, outputSchemaOf } from '#shared/connectors/schemas.ts';
import type { TypeName } from '#shared/types/field-type.ts';
import { type Attribute, typeOfAttribute } from '#shared/types/header-schema.ts';
import { PARAMETERS_OF, type Side } from './action-draft.ts';

const DATA_TYPE_OF: Readonly<Record<TypeName, DataType>> = {
  string: 'string',
  number: 'number',
  boolean: 'bool',
  object: 'object',
  date: 'date',
  date_time: 'date_time',
  file: 'file',
  '*': 'any',
};

/** The fields of one side of an action, however it declares them. */
export function formOf(action: Action, side: Side, listed: ListedFields): readonly Parameter[] {
  const schema =
    action[side] && (side === 'input' ? inputSchemaOf : outputSchemaOf)(action, { ...emptyListsOf(action), ...listed });
  return schema ? schema.attributes.map(parameterOf) : (action[PARAMETERS_OF[side]] ?? []);
}

function parameterOf(attribute: Attribute): Parameter {
  const { name, required = false, attributes } = attribute;
  const type = typeOfAttribute(attribute);
  const dataType = DATA_TYPE_OF[type.name];
  const isNeededHeader = attribute.type === undefined && !type.list && attributes?.some((each) => each.required);
  return {
    name,
    ...(type.list ? { dataType: 'array', of: dataType } : { dataType }),
    optional: !required && !isNeededHeader,
    properties: attributes?.map(parameterOf),
  };
}
