// The Array card: any of 21 list cards, applied to a list inside a payload.
import { readInput } from '../../flow/input.ts';
import { toRunError } from '../../runtime/errors.ts';
import { ANY, single } from '../../types/field-type.ts';
import { UNKNOWN } from '../../types/shape.ts';
import type { Editable } from '../../values/patch.ts';
import type { Path } from '../../values/path.ts';
import { mapValues } from '../../values/value.ts';
import { type CardDefinition, defineCard, type Fields, type ValueField, type WrittenCard } from '../definition.ts';
import { choiceField, containerField } from '../fields.ts';
import { optionalPathField } from '../list/fields.ts';
import { shapeWritten } from '../object/edit-shapes.ts';
import { keyPathField } from '../object/fields.ts';
import { foresee } from './foresee.ts';
import { findOperation, OPERATIONS, type Operation } from './operations.ts';
import { perform } from './perform.ts';

const mayBeNew = (field: ValueField<Path>): ValueField<Path> => ({ ...field, mayBeNew: true });

const RESULT_HELP = 'Where an item, an index, a length or a sum goes.';
const RESULT_PATH = mayBeNew(keyPathField(RESULT_HELP, 'payload'));

const SUBJECT = {
  payload: containerField('The object that holds the list. It is left as it is.'),
  source: mayBeNew(
    keyPathField('Where the list or text is. If there is neither, an empty list is put there.', 'payload'),
  ),
  operation: operationField('The list card to apply.'),
};
const TARGETS = {
  destination: mayBeNew(optionalPathField('Where the new list or object goes. Empty for the source.', 'payload')),
  resultPath: mayBeNew(optionalPathField(RESULT_HELP, 'payload')),
};
/** The inputs of every operation. They are read once it is known which one runs. */
const UNREAD = Object.fromEntries(OPERATIONS.flatMap(({ inputs }) => Object.entries(inputs).map(unread)));

const DESCRIPTION = {
  brick: 'array.operate',
  title: 'Array operation',
  help: 'Applies a list card to a list inside a payload, and gives the whole payload with the outcome in it.',
  defaultId: 'array',
  keywords: 'list node payload nested in place',
  outputs: { payload: { type: single('object'), help: 'The payload after the operation.' } },
  example: {
    inputs: { payload: { jobs: ['wash', 'dry'] }, source: 'jobs', operation: 'shift', resultPath: 'next' },
    gives: { jobs: ['dry'], next: 'wash' },
  },
  tailor,
};

export const operate: CardDefinition = defineCard({
  ...DESCRIPTION,
  inputs: { ...SUBJECT, ...UNREAD, ...TARGETS },
  infer: ({ payload }) => ({ payload: shapeWritten(payload.shape, undefined, UNKNOWN) }),
  run({ operation, source, destination, resultPath, ...given }, card) {
    const own = readInputs(operation, given);
    return perform(operation, { ...own, payload: given.payload, source, destination, resultPath }, card);
  },
});

function tailor({ inputs }: WrittenCard): CardDefinition {
  const written = readInput(inputs.operation ?? null);
  const operation = written.form === 'value' && typeof written.value === 'string' && findOperation(written.value);
  if (!operation) return operate;

  const used = { ...operation.inputs, ...targetsOf(operation) };
  // What is left from another operation stays, so that a change of mind loses no wire.
  const idle = Object.keys({ ...UNREAD, ...TARGETS })
    .filter((name) => Object.hasOwn(inputs, name) && !Object.hasOwn(used, name))
    .map((name) => [name, idleField(operation)]);
  const others: Fields = { ...used, ...Object.fromEntries(idle) };
  return defineCard({
    ...DESCRIPTION,
    inputs: { ...SUBJECT, ...others },
    infer: (foreseen, card) => ({ payload: foresee(operation, foreseen, card) }),
    run: (given, card) => perform(operation, given, card),
  });
}

function targetsOf({ collection, result }: Operation): Fields {
  if (collection === undefined) return { resultPath: RESULT_PATH };
  return result === undefined ? { destination: TARGETS.destination } : TARGETS;
}

/** Takes any value, and counts as a path that was left out. */
function idleField({ name }: Operation): ValueField<Path> {
  return { kind: 'value', type: ANY, help: `Not used by ${name}.`, fallback: null, read: () => [] };
}

function operationField(help: string): ValueField<Operation> {
  const names = OPERATIONS.map(({ name }) => name);
  const field = choiceField(help, names);
  const read = (value: Editable, subject: string): Operation => {
    const operation = findOperation(field.read(value, subject));
    if (!operation) throw new Error('A choice has no operation');
    return operation;
  };
  return { ...field, read };
}

function unread([name, field]: readonly [string, ValueField]): readonly [string, ValueField<Editable>] {
  const users = OPERATIONS.filter(({ inputs }) => Object.hasOwn(inputs, name)).map((operation) => operation.name);
  const help = `The input of this name in ${users.join(', ')}.`;
  return [name, { ...field, help, fallback: field.fallback ?? null, read: (value) => value }];
}

function readInputs({ inputs }: Operation, given: Readonly<Record<string, Editable>>): Record<string, unknown> {
  return mapValues(inputs, (field, name) => {
    try {
      return field.read(given[name] ?? null, `Input "${name}"`);
    } catch (error) {
      throw toRunError(error).inField(name);
    }
  });
}
