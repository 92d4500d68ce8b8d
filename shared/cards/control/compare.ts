import { single } from '../../types/field-type.ts';
import { COMPARISONS, OPERATORS } from '../../values/compare.ts';
import { defineCard, Exit } from '../definition.ts';
import { anyField, choiceField } from '../fields.ts';

const OPERANDS = {
  'left-operand': anyField('The value to test.'),
  operator: choiceField('How to compare.', OPERATORS, '=='),
  'right-operand': anyField('What to compare it with. A text that spells a number counts as that number beside one.'),
};

export const compare = defineCard({
  brick: 'control.compare',
  title: 'Compare',
  help: 'Compares two values, and gives true or false.',
  defaultId: 'test',
  keywords: 'equal greater less condition boolean',
  inputs: OPERANDS,
  outputs: { output: { type: single('boolean'), help: 'Whether the comparison holds.' } },
  example: { inputs: { 'left-operand': 12, operator: '>', 'right-operand': '9' }, gives: true },
  run: (inputs) => ({ output: COMPARISONS[inputs.operator](inputs['left-operand'], inputs['right-operand']) }),
});

export const continueIf = defineCard({
  brick: 'control.continueIf',
  title: 'Continue if',
  help: 'Ends the flow that it stands in, with no result, unless a comparison holds. A filter then leaves the item out.',
  defaultId: 'guard',
  keywords: 'skip stop unless guard condition',
  inputs: OPERANDS,
  outputs: {},
  example: { inputs: { 'left-operand': 'open', operator: '==', 'right-operand': 'paid' }, gives: null },
  run(inputs) {
    const holds = COMPARISONS[inputs.operator](inputs['left-operand'], inputs['right-operand']);
    return holds ? {} : new Exit(undefined);
  },
});
