// What each script of a connector type can see, for its editor.
import type { ScriptNames } from '../script/editor/groovy/inspection.ts';
import { shapeOfSchema } from '../types/schema-shape.ts';
import { listShape, objectShape, type Shape, type Shapes, shapeOfType, TEXT, UNKNOWN } from '../types/shape.ts';
import type { Action, Parameter, TypeHead } from './model.ts';
import { typeOfParameter } from './parameters.ts';
import { dynamicFieldsOf, emptyListsOf, inputSchemaOf } from './schemas.ts';

/** These scripts stand in no flow, so `$` holds nothing. */
const root = objectShape([]);

export function signInNames(parameters: readonly Parameter[]): ScriptNames {
  const inputs = { ...shapeOfParameters(parameters), help: "The connector's values." };
  const instanceJson = { ...TEXT, help: 'What the script last returned as instanceJsonToDb, or null.' };
  return { root, variables: variablesOf({ inputs, instanceJson }), service: 'connector' };
}

export function actionNames({ parameters }: TypeHead, action: Action): ScriptNames {
  const schema = inputSchemaOf(action, emptyListsOf(action));
  const extensible = schema?.extensible || dynamicFieldsOf(action).length > 0;
  const given = schema ? shapeOfSchema({ ...schema, extensible }) : shapeOfParameters(action.inputParameters ?? []);
  const inputs = { ...given, help: "The action's inputs." };
  const connectorInstance = {
    ...objectShape([['baseUrl', TEXT], ...shapeOfParameters(parameters).fields], UNKNOWN),
    help: "The connector's values, and over them the map that the sign-in script returned.",
  };
  return { root, variables: variablesOf({ inputs, connectorInstance }), service: 'context' };
}

/** For the `visible`, `optional` and `pickList` of a parameter. */
export function ruleNames(inSight: readonly Parameter[]): ScriptNames {
  const $parameters = { ...shapeOfParameters(inSight), help: 'The values in the form, as they are now.' };
  return { root, variables: variablesOf({ $parameters }) };
}

function variablesOf(shapes: Readonly<Record<string, Shape>>): Shapes {
  return new Map(Object.entries(shapes));
}

/** Undeclared values pass too, so a name that is not among them is a warning. With none declared, any will do. */
function shapeOfParameters(parameters: readonly Parameter[]): Shape {
  const fields = parameters.map((parameter) => [parameter.name, shapeOfParameter(parameter)] as const);
  return objectShape(fields, fields.length === 0 ? UNKNOWN : undefined);
}

function shapeOfParameter(parameter: Parameter): Shape {
  const type = typeOfParameter(parameter);
  const one =
    type.name === 'object' ? shapeOfParameters(parameter.properties ?? []) : shapeOfType({ ...type, list: false });
  return { ...(type.list ? listShape(one) : one), help: parameter.description ?? parameter.label };
}
