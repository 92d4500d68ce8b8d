// From JSON to connector types and connectors. Only the structure is judged, so that a faulty draft can be saved.
import { z } from 'zod';
import { assertFits, FormatError, inside, namedList, valueObject } from '../flow/format-error.ts';
import { flowNameSchema, readFlow } from '../flow/read-flow.ts';
import type { Limits } from '../runtime/limits.ts';
import { TYPE_NAMES } from '../types/field-type.ts';
import { isList, isObject, mapValues, type Value } from '../values/value.ts';
import {
  type Action,
  type ActionAttribute,
  CONTROL_TYPES,
  type Connector,
  type ConnectorType,
  DATA_TYPES,
  type Parameter,
} from './model.ts';

const rule = z.union([z.boolean(), z.string()], 'must be true, false or a script').optional();
const dependency = z.union([z.string(), z.array(z.string())], 'must be a list of names').optional();

const parameterSchema: z.ZodType<Parameter> = z.object({
  name: z.string().min(1),
  label: z.string().optional(),
  description: z.string().optional(),
  dataType: z.enum(DATA_TYPES).optional(),
  of: z.enum(DATA_TYPES).optional(),
  properties: z.lazy(() => parametersSchema).optional(),
  controlType: z.enum(CONTROL_TYPES).optional(),
  pickList: z.union([z.string(), z.array(z.custom<Value>())], 'must be a script or a list').optional(),
  visible: rule,
  optional: rule,
  pickListDependency: dependency,
  visibleDependency: dependency,
  optionalDependency: dependency,
});
const parametersSchema = namedList(parameterSchema, ({ name }) => name);

const attributeSchema: z.ZodType<ActionAttribute> = z.union(
  [
    z.object({ metadata: z.string(), data: valueObject.optional() }),
    z.object({
      name: z.string(),
      type: z.enum(TYPE_NAMES).optional(),
      collection: z.boolean().optional(),
      required: z.boolean().optional(),
      attributes: z.array(z.lazy(() => attributeSchema)).optional(),
    }),
  ],
  `must have a "metadata" action, or a "name" and one of the types ${TYPE_NAMES.join(', ')}`,
);
export const actionSchemaSchema = z.object({
  extensible: z.boolean().optional(),
  attributes: z.array(attributeSchema),
});

const actionSchema = z.object({
  name: flowNameSchema,
  description: z.string().optional(),
  kind: z.enum(['action', 'metadata']).optional(),
  script: z.string().optional(),
  inputParameters: parametersSchema.optional(),
  outputParameters: parametersSchema.optional(),
  input: actionSchemaSchema.optional(),
  output: actionSchemaSchema.optional(),
});

const typeSchema = z.object({
  name: flowNameSchema,
  base: z.literal('http').optional(),
  description: z.string().optional(),
  parameters: parametersSchema.optional(),
  script: z.string().optional(),
  authorization: z.literal('code').optional(),
  actions: namedList(actionSchema, ({ name }) => name).optional(),
});

const connectorSchema = z.object({ name: flowNameSchema, type: flowNameSchema, parameters: valueObject.optional() });

/** The keys whose values are the user's own data, and not parts of the definition. */
const DATA_KEYS = new Set(['cards', 'zebricks', 'default', 'pickList', 'data']);
const TEXT_KEYS = new Set(['name', 'script']);

/** @throws FormatError */
export function readConnectorType(raw: Value, place: string, limits?: Limits): ConnectorType {
  const type = withoutBlanks(raw);
  if (!isObject(type)) throw new FormatError(place, 'must be a connector type');
  assertFits(typeSchema, type, place);
  const actions = (type.actions ?? []).map((action, index) =>
    withCards(action, inside(inside(place, 'actions'), index), limits),
  );
  return { ...type, base: 'http', parameters: type.parameters ?? [], script: type.script ?? '', actions };
}

/** @throws FormatError */
export function readConnector(raw: Value, place: string): Connector {
  assertFits(connectorSchema, raw, place);
  return { name: raw.name, type: raw.type, parameters: raw.parameters ?? {} };
}

/** Other tools write every key, with null or an empty text for one that was not filled in. */
function withoutBlanks(raw: Value): Value {
  if (isList(raw)) return raw.map(withoutBlanks);
  if (!isObject(raw)) return raw;
  const filled = Object.entries(raw).filter(([key, value]) => value !== null && (value !== '' || TEXT_KEYS.has(key)));
  return mapValues(Object.fromEntries(filled), (value, key) => (DATA_KEYS.has(key) ? value : withoutBlanks(value)));
}

function withCards(
  written: Omit<Action, 'cards'> & { readonly cards?: Value; readonly zebricks?: Value },
  place: string,
  limits: Limits | undefined,
): Action {
  const { zebricks, cards = zebricks, ...action } = written;
  if (cards === undefined || (action.script && isList(cards) && cards.length === 0)) {
    if (action.script === undefined) throw new FormatError(place, 'needs a "script" or "cards"');
    return action;
  }
  if (action.script) throw new FormatError(place, 'has both a "script" and "cards"');
  return { ...action, script: undefined, cards: readFlow({ name: action.name, cards }, { place, limits }).cards };
}
