// Tells a screen reader what is selected, since the focus stays on the canvas as a whole.
import type { ReactElement } from 'react';
import { useDesigner } from '../state/designer-store.ts';
import { useScene } from './canvas-store.ts';
import { selectedKey } from './selection.ts';

export function SelectionStatus(): ReactElement {
  const key = useDesigner(({ selection }) => selectedKey(selection));
  const node = useScene().nodes.get(key ?? '');
  const details = node?.type === 'card' ? `, number ${node.data.number}` : '';
  return (
    <p className="sr-only" aria-live="polite">
      {node && `${node.ariaLabel}${details}, selected`}
    </p>
  );
}
