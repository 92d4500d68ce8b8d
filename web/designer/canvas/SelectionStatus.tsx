// Tells a screen reader what is selected, since the focus stays on the canvas as a whole.
import type { ReactElement } from 'react';
import { useDesigner } from '../state/designer-store.ts';
import { useScene } from './canvas-store.ts';
import { describeKeys, selectedKey } from './selection.ts';

export function SelectionStatus(): ReactElement {
  const selection = useDesigner((state) => state.selection);
  const node = useScene().nodes.get(selectedKey(selection) ?? '');
  const details = node?.type === 'card' ? `, number ${node.data.number}` : '';
  const subject = selection.kind === 'several' ? describeKeys(selection.keys) : node && node.ariaLabel + details;
  return (
    <p className="sr-only" aria-live="polite">
      {subject && `${subject}, selected`}
    </p>
  );
}
