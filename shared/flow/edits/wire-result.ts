// The fields of a flow's result are those of its closing Return card, so a wire to the result goes there.
import { returnCard } from '../../cards/control/return.ts';
import { templateFor } from '../../script/template.ts';
import type { Path } from '../../values/path.ts';
import { isObject } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { outlineOf } from '../outline.ts';
import { inputOf } from '../references.ts';
import { addCard, closingReturn } from './add.ts';
import { setInput } from './inputs.ts';
import { type Outlet, reach } from './reach.ts';
import { EditRefused } from './update.ts';
import { wire } from './wire.ts';

/** @param field A header and its field, or a field without a header. */
export function wireResult(flow: Flow, outlet: Outlet, field: Path): Flow {
  const closing = closingReturn(outlineOf(flow).root);
  if (!closing) return wireResult(addCard(flow, returnCard, { frameKey: '' }), outlet, field);
  const [header = '', name] = field;
  if (name === undefined) return wire(flow, outlet, closing.key, header);

  const input = inputOf(closing, header);
  const fields = input.form === 'value' ? (input.value ?? {}) : undefined;
  if (!isObject(fields)) {
    throw new EditRefused(`"${closing.card.id}" gives "${header}" as a whole. Change it there, or clear it first.`);
  }
  const value = { ...fields, [name]: templateFor(outlet.path) };
  return setInput(reach(flow, outlet, closing.key, header), closing.key, header, {
    form: 'value',
    type: input.type,
    value,
  });
}
