// The cards that run a child flow once.
import { Halt, locatedMessage, RunError } from '../../runtime/errors.ts';
import { after, attempt } from '../../runtime/step.ts';
import { ANY } from '../../types/field-type.ts';
import { join } from '../../types/join.ts';
import { objectShape, TEXT } from '../../types/shape.ts';
import type { Editable } from '../../values/patch.ts';
import { defineCard, type Outputs } from '../definition.ts';
import { booleanField, branchField } from '../fields.ts';

const asOutputs = (output: Editable): Outputs<'output'> => ({ output });

export const ifCard = defineCard({
  brick: 'control.if',
  title: 'If',
  help: 'Runs one of two child flows, and gives its result. An empty one gives null.',
  defaultId: 'choice',
  keywords: 'else branch condition switch when',
  inputs: {
    condition: booleanField('True or false, as a Compare card or a script gives. Null counts as false.'),
    // biome-ignore lint/suspicious/noThenProperty: the input has this name in flow files, and is never a function
    then: branchField('Then', 'Runs when the condition is true.', { isOptional: true }),
    else: branchField('Else', 'Runs when it is not.', { isOptional: true }),
  },
  outputs: { output: { type: ANY, help: 'The result of the child flow that ran.' } },
  example: {
    inputs: { condition: false, else: [{ id: 'note', brick: 'script.run', inputs: { script: "'sold out'" } }] },
    gives: 'sold out',
  },
  infer: (inputs) => ({ output: join(inputs.then({}), inputs.else({})) }),
  run: (inputs) => after((inputs.condition ? inputs.then : inputs.else).once({}), asOutputs),
});

export const tryCard = defineCard({
  brick: 'control.try',
  title: 'Try',
  help: 'Runs a child flow, and another if that fails. A limit or a cancel is never caught.',
  defaultId: 'attempt',
  keywords: 'catch error handle fallback rescue',
  inputs: {
    try: branchField('Try', 'The cards that may fail.'),
    catch: branchField('If it fails', 'Gets error.message, and error.card, the id of the card that failed.', {
      names: ['error'],
      isOptional: true,
    }),
  },
  outputs: { output: { type: ANY, help: 'The result of the last child flow that ran.' } },
  example: {
    inputs: {
      try: [{ id: 'stop', brick: 'control.error', inputs: { message: 'No stock' } }],
      catch: [{ id: 'reply', brick: 'control.return', inputs: { reason: '{{error.message}}' } }],
    },
    gives: { reason: 'No stock' },
  },
  infer(inputs) {
    const error = objectShape(Object.entries({ message: TEXT, card: TEXT }));
    return { output: join(inputs.try({}), inputs.catch({ error })) };
  },
  run(inputs) {
    const result = attempt(
      () => inputs.try.once({}),
      (error) => {
        if (!(error instanceof RunError) || error instanceof Halt) throw error;
        return inputs.catch.once({ error: { message: locatedMessage(error), card: error.card?.id ?? null } });
      },
    );
    return after(result, asOutputs);
  },
});

export const call = defineCard({
  brick: 'control.call',
  title: 'Call flow',
  help: 'Runs a helper flow or a stored flow. The fields of this card are its input.',
  defaultId: 'called',
  keywords: 'subflow helper child function invoke',
  inputs: { flo: branchField('Run', 'The flow to run.') },
  outputs: { output: { type: ANY, help: 'Its result.' } },
  example: { inputs: { flo: [{ id: 'answer', brick: 'control.return', inputs: { ok: true } }] }, gives: { ok: true } },
  infer: ({ flo }) => ({ output: flo({}) }),
  run: ({ flo }) => after(flo.once({}), asOutputs),
});
