// Points from a card to the one that runs next.
import { clsx } from 'clsx';
import { type ReactElement, useState } from 'react';
import { type EdgeProps, getSmoothStepPath } from 'reactflow';
import { useDesigner } from '../../state/designer-store.ts';
import { useCanvas } from '../canvas-store.ts';
import type { OrderEdge } from '../scene/scene.ts';
import { selectedKey } from '../selection.ts';
import { InsertButton } from './EdgeButton.tsx';

const CLEARANCE = 6;

export function OrderArrow(props: EdgeProps<OrderEdge>): ReactElement {
  const [isPointedAt, setPointedAt] = useState(false);
  const followsSelection = useDesigner(({ selection }) => selectedKey(selection) === props.source);
  const isCarrying = useCanvas(({ carried }) => carried !== null);
  const isDropTarget = useCanvas(({ dropEdge }) => dropEdge === props.id);
  const tip = props.targetX - CLEARANCE;
  const [shaft, x, y] = getSmoothStepPath({
    ...props,
    sourceX: props.sourceX + CLEARANCE,
    // Measuring leaves level ends a fraction of a pixel apart, which would show as a kink.
    sourceY: Math.abs(props.sourceY - props.targetY) < 1 ? props.targetY : props.sourceY,
    targetX: tip,
    offset: 12,
    borderRadius: 10,
  });
  return (
    <g
      className={clsx(isDropTarget && 'edge-target')}
      onPointerEnter={({ buttons }) => setPointedAt(buttons === 0)}
      onPointerLeave={() => setPointedAt(false)}
    >
      <path className="order-halo" d={shaft} />
      <path className="order-arrow" d={`${shaft} M${tip - 4.5},${props.targetY - 4} l4.5,4 l-4.5,4`} />
      {(isPointedAt || followsSelection) && !isCarrying && <InsertButton edgeId={props.id} x={x} y={y} />}
    </g>
  );
}
