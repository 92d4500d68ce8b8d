// One brick stands for every action of every connector. Each card's definition is made from its action.
import { ACTION_BRICK, type ActionLink, LINK, UNNAMED_ACTION } from '../../connectors/link.ts';
import type { BoundAction, Parameter } from '../../connectors/model.ts';
import { fallbackOf, isAlwaysRequired, typeOfParameter } from '../../connectors/parameters.ts';
import { mapPasswords } from '../../connectors/passwords.ts';
import { inputSchemaOf, type ListedFields, outputSchemaOf } from '../../connectors/schemas.ts';
import { MASK } from '../../http/shown.ts';
import { RunError } from '../../runtime/errors.ts';
import { after } from '../../runtime/step.ts';
import { convert } from '../../types/convert.ts';
import { ANY } from '../../types/field-type.ts';
import { typeOfAttribute } from '../../types/header-schema.ts';
import { faultsAgainstSchema, shapeOfSchema } from '../../types/schema-shape.ts';
import { objectShape } from '../../types/shape.ts';
import { force } from '../../values/patch.ts';
import { toText } from '../../values/text.ts';
import { isContainer, isObject, mapValues, type Value } from '../../values/value.ts';
import { type CardDefinition, defineCard, type ValueField } from '../definition.ts';

const ANY_OUTPUT = { output: { type: ANY, help: "The action's result, if it declares no outputs." } };

const definitions = new WeakMap<ActionLink, CardDefinition>();

export const action: CardDefinition = defineCard({
  brick: ACTION_BRICK,
  title: 'Connector action',
  help: 'Runs an action of a connector. "connector" and "action" stand beside "brick", and its fields are the action\'s.',
  defaultId: 'action',
  inputs: {},
  added: { help: 'An input of the action.', namedBy: 'key' },
  outputs: ANY_OUTPUT,
  example: { inputs: {}, fails: UNNAMED_ACTION },
  tailor({ [LINK]: link }) {
    if (!link) return action;
    const definition =
      definitions.get(link) ?? ('fault' in link ? faulty(link.fault) : definitionOf(link, link.listed));
    definitions.set(link, definition);
    return definition;
  },
  run(): never {
    throw new RunError(UNNAMED_ACTION);
  },
});

function faulty(fault: string): CardDefinition {
  return defineCard({
    ...action,
    hasUnknownOutputs: true,
    infer(_inputs, { error }) {
      error(null, fault);
      return {};
    },
  });
}

function definitionOf({ connector, action: own, metadata }: BoundAction, listed: ListedFields = {}): CardDefinition {
  if (own.name === '') return faulty(UNNAMED_ACTION);
  const takes = inputSchemaOf(own, listed);
  const gives = outputSchemaOf(own, listed);
  const parameters = takes ? [] : (own.inputParameters ?? []);
  const helpOf = (name: string): string => own.outputParameters?.find((each) => each.name === name)?.description ?? '';
  const outputs = gives?.attributes.map((top) => [top.name, { type: typeOfAttribute(top), help: helpOf(top.name) }]);
  const shapes = gives && Object.fromEntries(shapeOfSchema(gives).fields);
  return defineCard({
    ...action,
    title: `${connector} · ${own.name}`,
    help: own.description ?? '',
    inputs: Object.fromEntries(parameters.map((parameter) => [parameter.name, fieldOf(parameter)])),
    added: parameters.length === 0 ? action.added : undefined,
    takes,
    outputs: outputs ? Object.fromEntries(outputs) : ANY_OUTPUT,
    infer(_inputs, { added, error, warn }) {
      for (const { severity, top = null, message } of takes
        ? faultsAgainstSchema(objectShape(added), takes, 'input')
        : []) {
        (severity === 'error' ? error : warn)(top, message.replace('The called flow', 'The action'));
      }
      return shapes ?? {};
    },
    run(given: Readonly<Record<string, unknown>>, { added, effects }) {
      const filled = Object.entries(given).filter((entry): entry is [string, Value] => entry[1] !== null);
      const inputs = { ...Object.fromEntries(filled), ...mapValues(added, force) };
      return after(effects.action({ connector, action: own, metadata, inputs }), (outcome) => {
        if ('result' in outcome) return gives && isObject(outcome.result) ? outcome.result : { output: outcome.result };
        const error = new RunError(outcome.failure);
        throw outcome.field === undefined ? error : error.inField(outcome.field);
      });
    },
  });
}

function fieldOf(parameter: Parameter): ValueField<Value> {
  const { name, label = '', description, pickList, controlType } = parameter;
  const type = typeOfParameter(parameter);
  const isListed = typeof pickList === 'object' && !type.list && !pickList.some(isContainer);
  return {
    kind: 'value',
    type,
    help: description ?? (label === name ? '' : label),
    fallback: isAlwaysRequired(parameter) ? undefined : fallbackOf(parameter),
    choices: isListed ? pickList.map(toText) : undefined,
    show: (value) => mapPasswords([parameter], { [name]: value }, () => MASK)[name] ?? null,
    read(value, subject): Value {
      const given = force(value);
      return given === '' || controlType === 'password' ? given : convert(given, type, subject);
    },
  };
}
