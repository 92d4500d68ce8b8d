// The fields of a flow's result are those of its closing Return card, so a wire to the result goes there.
import { returnCard } from '../../cards/control/return.ts';
import type { Path } from '../../values/path.ts';
import type { Flow } from '../flow.ts';
import { outlineOf } from '../outline.ts';
import { addCard, closingReturn } from './add.ts';
import type { Outlet } from './reach.ts';
import { wireAt } from './wire.ts';

/** @param place A header and its field, or a field without a header. */
export function wireResult(flow: Flow, outlet: Outlet, place: Path): Flow {
  const closing = closingReturn(outlineOf(flow).root);
  if (!closing) return wireResult(addCard(flow, returnCard, { frameKey: '' }), outlet, place);
  return wireAt(flow, outlet, closing.key, place);
}
