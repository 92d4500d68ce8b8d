// Takes a card that is dragged out of the palette.
import type { DOMAttributes, DragEvent } from 'react';
import { useReactFlow } from 'reactflow';
import type { Point } from '#shared/flow/layout.ts';
import { useDesigner } from '../state/designer-store.ts';
import { addNewCard } from './actions.ts';
import { currentScene, useCanvas } from './canvas-store.ts';
import { frameKeyAt, landingAt } from './scene/landing.ts';
import { useFocusCanvas } from './use-camera.ts';

type DropHandlers = Pick<DOMAttributes<HTMLDivElement>, 'onDragEnter' | 'onDragOver' | 'onDragLeave' | 'onDrop'>;

export function useCardDrop(): DropHandlers {
  const { screenToFlowPosition } = useReactFlow();
  const focusCanvas = useFocusCanvas();
  const pointOf = ({ clientX, clientY }: DragEvent): Point => screenToFlowPosition({ x: clientX, y: clientY });

  function accept(event: DragEvent): void {
    if (!useCanvas.getState().carried) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'copy';
    useCanvas.setState({ dropFrame: frameKeyAt(pointOf(event), currentScene()) });
  }

  return {
    onDragEnter: accept,
    onDragOver: accept,
    onDragLeave({ currentTarget, relatedTarget }): void {
      const staysInside = relatedTarget instanceof Node && currentTarget.contains(relatedTarget);
      if (!staysInside) useCanvas.setState({ dropFrame: null });
    },
    onDrop(event): void {
      const { carried } = useCanvas.getState();
      if (!carried) return;
      event.preventDefault();
      useCanvas.setState({ carried: null, dropFrame: null });
      addNewCard(carried, landingAt(pointOf(event), useDesigner.getState().sheet, currentScene()));
      focusCanvas();
    },
  };
}
