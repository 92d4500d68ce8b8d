import { fieldOf } from '../../cards/catalogue.ts';
import type { Flow } from '../flow.ts';
import { inputOf } from '../references.ts';
import { removeInput, setInput } from './inputs.ts';
import { inputAt, setPart } from './parts.ts';
import { cardAt, EditRefused } from './update.ts';
import { isLoneReference } from './with-reference.ts';

/** Takes a lone reference out of an input. A field that the user added stays, with its type and no value. */
export function unwire(flow: Flow, key: string, field: string, part?: string): Flow {
  const placed = cardAt(flow, key);
  const input = (part === undefined ? undefined : inputAt(placed, [field, part])) ?? inputOf(placed, field);
  if (!isLoneReference(input)) {
    const whole = input.form === 'script' ? 'script' : 'value';
    throw new EditRefused(`This wire is one part of the ${whole} in "${part ?? field}". Edit that field to remove it.`);
  }
  if (part !== undefined) return setPart(flow, key, field, part, undefined);
  if (fieldOf(placed.definition, field)) return removeInput(flow, key, field);
  return setInput(flow, key, field, { form: 'value', value: null, type: input.type });
}
