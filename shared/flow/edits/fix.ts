// Carries out the fix that the checker offers for a problem.

import type { Fix, Problem } from '../../check/problem.ts';
import { withKeyRenamed } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { removeInput } from './inputs.ts';
import { renameOutput } from './outputs.ts';
import { runBefore } from './reorder.ts';
import { updateCard } from './update.ts';

export function applyFix(flow: Flow, { key, field: given }: Pick<Problem, 'key' | 'field'>, fix: Fix): Flow {
  const field = given ?? '';
  switch (fix.kind) {
    case 'set input':
      return updateCard(flow, key, (card) => ({ ...card, inputs: { ...card.inputs, [field]: fix.value } }));
    case 'rename input':
      return updateCard(flow, key, (card) => ({ ...card, inputs: withKeyRenamed(card.inputs, field, fix.to) }));
    case 'remove input':
      return removeInput(flow, key, field);
    case 'rename output':
      return renameOutput(flow, key, field, fix.to);
    case 'change card':
      return updateCard(flow, key, (card) => ({ ...card, ...fix.change }));
    case 'reorder':
      return runBefore(flow, fix.first, fix.before);
  }
}
