// Takes a card that is dragged out of the palette.
import type { DOMAttributes, DragEvent } from 'react';
import { useReactFlow } from 'reactflow';
import type { Point } from '#shared/flow/layout.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { addNewCard } from '../actions.ts';
import { currentScene, showDropTarget, useCanvas } from '../canvas-store.ts';
import { focusCanvas } from '../focus.ts';
import { gapOfEdge, insertCard } from '../picking/ask-card.ts';
import { frameKeyAt, landingAt } from '../scene/landing.ts';
import { edgeAt } from './edge-at.ts';

type DropHandlers = Pick<DOMAttributes<HTMLDivElement>, 'onDragEnter' | 'onDragOver' | 'onDragLeave' | 'onDrop'>;

export function useCardDrop(): DropHandlers {
  const { screenToFlowPosition } = useReactFlow();

  function accept(event: DragEvent): void {
    if (!useCanvas.getState().carried) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'copy';
    const edge = edgeAt(pointOf(event))?.id;
    showDropTarget(edge ? { edge } : { frame: frameKeyAt(screenToFlowPosition(pointOf(event)), currentScene()) });
  }

  return {
    onDragEnter: accept,
    onDragOver: accept,
    onDragLeave({ currentTarget, relatedTarget }): void {
      const staysInside = relatedTarget instanceof Node && currentTarget.contains(relatedTarget);
      if (!staysInside) showDropTarget(undefined);
    },
    onDrop(event): void {
      const { carried } = useCanvas.getState();
      if (!carried) return;
      event.preventDefault();
      const gap = gapOfEdge(edgeAt(pointOf(event))?.id ?? null);
      useCanvas.setState({ carried: null });
      showDropTarget(undefined);
      if (gap) insertCard(carried, gap);
      else
        addNewCard(
          carried,
          landingAt(screenToFlowPosition(pointOf(event)), useDesigner.getState().sheet, currentScene()),
        );
      focusCanvas();
    },
  };
}

function pointOf({ clientX: x, clientY: y }: DragEvent): Point {
  return { x, y };
}
