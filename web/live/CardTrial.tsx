// In a card's inspector: run it, pin it, and pick the item that it shows.
import { FastForward, Pin, PinOff, Play } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { canBePinned } from '#shared/flow/pins.ts';
import { Editable } from '../designer/inspector/controls/Editable.tsx';
import { canStart, runCard, runUpTo } from '../runs/run-control.ts';
import { useRun } from '../runs/run-store.ts';
import { Button } from '../ui/Button.tsx';
import { Note, TextButton } from '../ui/Note.tsx';
import { LoopSteppers } from './LoopSteppers.tsx';
import { editPin, togglePin, usePinEditor } from './pins/pinning.ts';
import { ANSWER_NOTES, useShown } from './shown.ts';
import { loopsOf } from './stepping.ts';

const PinDialog = lazy(async () => ({ default: (await import('./pins/PinDialog.tsx')).PinDialog }));

export function CardTrial({ placed }: { readonly placed: PlacedCard }): ReactElement {
  const { key, card } = placed;
  const isFree = useRun(canStart);
  const answer = useShown(({ cards }) => cards.get(key)?.answer);
  const isEditingPin = usePinEditor((editor) => editor.key === key);
  useEffect(() => () => editPin(undefined), []);
  return (
    <>
      <Editable className="space-y-2">
        <div className="flex gap-1.5">
          <Button
            small
            icon={Play}
            disabled={!isFree}
            title="Only this card reaches the outside"
            onClick={() => runCard(key)}
          >
            Run card
          </Button>
          <Button
            small
            icon={FastForward}
            disabled={!isFree}
            title="Runs the flow from its start, and ends here"
            onClick={() => runUpTo(key)}
          >
            Run up to here
          </Button>
          {canBePinned(placed) && (
            <Button
              small
              icon={card.pin ? PinOff : Pin}
              title="Test runs skip a pinned card, and take its pinned outputs"
              onClick={() => togglePin(placed)}
            >
              {card.pin ? 'Unpin' : 'Pin'}
            </Button>
          )}
        </div>
        {card.pin && (
          <Note>
            Test runs skip this card, and take its pinned outputs.{' '}
            <TextButton onClick={() => editPin(key)}>Edit the pin</TextButton>
          </Note>
        )}
        {answer && <Note>{ANSWER_NOTES[answer]}</Note>}
      </Editable>
      <LoopSteppers loops={loopsOf(placed)} />
      <Suspense>{isEditingPin && <PinDialog placed={placed} />}</Suspense>
    </>
  );
}
