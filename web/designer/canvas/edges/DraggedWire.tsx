import type { ReactElement } from 'react';
import { type ConnectionLineComponentProps, getBezierPath } from 'reactflow';
import { TYPE_COLOURS } from '../../../ui/TypeBadge.tsx';
import type { SceneNode } from '../scene/scene.ts';
import { findPort } from '../wiring/plan.ts';

export function DraggedWire(props: ConnectionLineComponentProps<SceneNode>): ReactElement {
  const { fromX, fromY, fromPosition, toX, toY, toPosition, fromNode, fromHandle } = props;
  const start = findPort(
    fromNode.internals.userNode,
    fromHandle.type === 'source' ? 'output' : 'input',
    fromHandle.id ?? null,
  );
  const [path] = getBezierPath({
    sourceX: fromX,
    sourceY: fromY,
    sourcePosition: fromPosition,
    targetX: toX,
    targetY: toY,
    targetPosition: toPosition,
  });
  return (
    <g className="wire-near" style={{ color: TYPE_COLOURS[start?.type.name ?? '*'] }}>
      <path className="wire-line" d={path} />
      <circle cx={toX} cy={toY} r={4} fill="currentColor" />
    </g>
  );
}
