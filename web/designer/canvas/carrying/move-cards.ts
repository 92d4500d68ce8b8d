import type { Slot } from '#shared/flow/edits/add.ts';
import { nearestSafeSlot, type Relocation, relocate } from '#shared/flow/edits/relocate.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { edit } from '../../state/designer-store.ts';
import { revealAll } from '../actions.ts';
import { selectKeys } from '../selection.ts';

/** To the slot, or to the nearest one of its frame that their references allow. */
export function moveCards(keys: readonly string[], slot: Slot): void {
  applyRelocation((flow) => relocate(flow, keys, nearestSafeSlot(flow, keys, slot)));
}

/** The cards stay selected, under their new keys. */
export function applyRelocation(change: (sheet: Flow) => Relocation): void {
  const keys: string[] = [];
  const isMoved = edit((sheet) => {
    const moved = change(sheet);
    keys.push(...moved.keys.values());
    return moved.flow;
  });
  if (!isMoved) return;
  selectKeys(keys);
  revealAll(keys);
}
