import type { ReactElement } from 'react';
import { type ConnectionLineComponentProps, getBezierPath } from 'reactflow';
import type { SceneNode } from '../scene/scene.ts';

export function DraggedWire(props: ConnectionLineComponentProps<SceneNode>): ReactElement {
  const { fromX, fromY, fromPosition, toX, toY, toPosition } = props;
  const [path] = getBezierPath({
    sourceX: fromX,
    sourceY: fromY,
    sourcePosition: fromPosition,
    targetX: toX,
    targetY: toY,
    targetPosition: toPosition,
  });
  return (
    <g className="wire-near text-accent">
      <path className="wire-line" d={path} />
      <circle cx={toX} cy={toY} r={4} fill="currentColor" />
    </g>
  );
}
