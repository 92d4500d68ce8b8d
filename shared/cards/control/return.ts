import { objectShape } from '../../types/shape.ts';
import { editableObject } from '../../values/patch.ts';
import { defineCard, Exit } from '../definition.ts';

export const returnCard = defineCard({
  brick: 'control.return',
  title: 'Return',
  help: 'Ends the flow that it stands in. Its fields are the result.',
  defaultId: 'result',
  keywords: 'output end finish reply',
  inputs: {},
  added: { help: 'A key of the result.', namedBy: 'key' },
  outputs: {},
  example: { inputs: { status: 'done', count: 3 }, gives: { status: 'done', count: 3 } },
  handsOn: 'fields',
  infer: (_inputs, { added }) => new Exit(objectShape(added)),
  run: (_inputs, { added }) => new Exit(editableObject(added)),
});
