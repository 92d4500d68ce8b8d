// What can be done to several cards, or to a note.
import { Copy, CopyPlus, Import, Scissors, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';
import { deleteSelected } from '../canvas/actions.ts';
import { duplicateSelected, takeSelection } from '../canvas/clipboard.ts';
import { focusCanvas } from '../canvas/focus.ts';
import { askForFrame } from '../canvas/picking/ask-frame.ts';
import { useDesigner } from '../state/designer-store.ts';
import { Section } from './controls/Section.tsx';

export function SelectionActions({ hasCards }: { readonly hasCards: boolean }): ReactElement {
  const readOnly = useDesigner((state) => state.readOnly);
  const hasFrames = useDesigner(({ outline }) => outline.frames.size > 1);
  // These buttons go when the selection does, and the keys would go nowhere.
  const fromCanvas = (action: () => unknown) => (): void => {
    focusCanvas();
    action();
  };
  return (
    <Section title="Actions">
      <div className="flex flex-wrap gap-2">
        <Button small icon={Copy} onClick={() => takeSelection('copy')}>
          Copy
        </Button>
        <Button small icon={Scissors} disabled={readOnly} onClick={fromCanvas(() => takeSelection('cut'))}>
          Cut
        </Button>
        <Button small icon={CopyPlus} disabled={readOnly} onClick={fromCanvas(duplicateSelected)}>
          Duplicate
        </Button>
        <Button small icon={Trash2} disabled={readOnly} onClick={fromCanvas(deleteSelected)}>
          Delete
        </Button>
        {hasCards && hasFrames && (
          <Button small icon={Import} disabled={readOnly} onClick={askForFrame}>
            Move to a frame…
          </Button>
        )}
      </div>
    </Section>
  );
}
