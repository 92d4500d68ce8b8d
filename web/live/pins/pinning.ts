// Pins the outputs that a card has on show.

import { toast } from 'sonner';
import { create } from 'zustand';
import { pinCard, unpinCard } from '#shared/flow/edits/pin.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { Sample } from '#shared/types/specimen.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { isObject } from '#shared/values/value.ts';
import { edit } from '../../designer/state/designer-store.ts';
import { thisVisit } from '../../runs/shown-run.ts';
import { liveOutputsOf } from '../forecasts.ts';
import { useShown } from '../shown.ts';
import { MOST_PIN_CHARACTERS } from './pin-text.ts';

/** The key of the card whose pin is in the editor. */
export const usePinEditor = create<{ readonly key: string | undefined }>(() => ({ key: undefined }));

export function editPin(key: string | undefined): void {
  usePinEditor.setState({ key });
}

/** For a card that has no outputs yet, the user writes the pin. */
export async function togglePin({ key, card }: PlacedCard): Promise<void> {
  if (card.pin) {
    edit((flow) => unpinCard(flow, key));
    return;
  }
  const isOpen = thisVisit();
  const outputs = await outputsToPin(key);
  if (!isOpen()) return;
  const pin = outputs?.value;
  if (!outputs || !isObject(pin)) editPin(key);
  else if (edit((flow) => pinCard(flow, key, pin)) && isCut(outputs))
    toast.warning(`The outputs of "${card.id}" are too large to pin whole. The pin has their first items.`);
}

/** Whole, if they fit in a pin. */
export async function outputsToPin(key: string): Promise<Sample | undefined> {
  const shown = useShown.getState().cards.get(key)?.outputs;
  if (!shown || !isCut(shown)) return shown;
  const whole = await liveOutputsOf(key).catch(() => undefined);
  return whole && stringifyJson(whole.value).length <= MOST_PIN_CHARACTERS ? whole : shown;
}

function isCut({ sizes }: Sample): boolean {
  return Object.keys(sizes).length > 0;
}
