import { RunError } from '../../runtime/errors.ts';
import { toText } from '../../values/text.ts';
import { defineCard } from '../definition.ts';
import { anyField } from '../fields.ts';

export const errorCard = defineCard({
  brick: 'control.error',
  title: 'Fail',
  help: 'Fails with a message of your own. A Try card can catch it.',
  defaultId: 'failure',
  keywords: 'error throw raise stop abort',
  inputs: { message: anyField('What went wrong.') },
  outputs: {},
  example: { inputs: { message: 'The order has no lines' }, fails: 'The order has no lines' },
  run({ message }) {
    throw new RunError(toText(message) || 'The flow failed on purpose, without a message.');
  },
});
