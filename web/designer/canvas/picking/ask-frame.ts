// Moves the selected cards into a frame, or out of one, without a drag.
import { Workflow } from 'lucide-react';
import { isUnder } from '#shared/engine/call-name.ts';
import type { Slot } from '#shared/flow/edits/add.ts';
import { outermostCards } from '#shared/flow/edits/outermost.ts';
import { type Frame, fieldOfFrame, indexIn } from '#shared/flow/outline.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { moveCards } from '../carrying/move-cards.ts';
import { describeKeys, selectedKeys } from '../selection.ts';
import { slotIn } from '../wiring/gap.ts';
import { ask, type Choice, choicesMatching } from './question.ts';

export function askForFrame(): void {
  const { sheet, outline } = useDesigner.getState();
  const cards = outermostCards(sheet, selectedKeys());
  const keys = cards.map(({ key }) => key);
  const [first] = cards;
  if (!first) return;

  /** On the way out, just after the card whose frame they leave. */
  const slotFor = (frame: Frame): Slot => {
    const around = indexIn(frame, first);
    return slotIn(frame, around === undefined ? undefined : around + 1);
  };
  const choices = [...outline.frames.values()]
    .filter((frame) => cards.some((placed) => placed.frame !== frame) && !keys.some((key) => isUnder(frame.key, key)))
    .map(
      (frame): Choice => ({ id: `frame ${frame.key}`, ...labelOf(frame), pick: () => moveCards(keys, slotFor(frame)) }),
    );
  const subject = cards.length === 1 ? `"${first.card.id}"` : describeKeys(keys);
  ask({ title: `Move ${subject} to`, choices: (query) => choicesMatching(choices, query) });
}

function labelOf(frame: Frame): Pick<Choice, 'title' | 'detail' | 'icon'> {
  if (!frame.owner) return { title: 'The top level', detail: 'Out of every frame', icon: Workflow };
  const { card, number } = frame.owner.card;
  const heading = fieldOfFrame(frame)?.title;
  const labels = heading
    ? { title: `The frame "${heading}" of ${card.id}`, detail: `Card ${number}` }
    : { title: `The frame of ${card.id}`, detail: `For each ${frame.names[0]} · card ${number}` };
  return { ...labels, icon: card.brick };
}
