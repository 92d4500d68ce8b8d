// Joins a card to its frame, straight down wherever the frame lies below it.
import type { ReactElement } from 'react';
import { type EdgeProps, getSmoothStepPath } from 'reactflow';
import { FRAME_DROP } from '../geometry/measures.ts';
import type { TieEdge } from '../scene/scene.ts';

const CORNER = 24;

export function Tie(props: EdgeProps<TieEdge>): ReactElement {
  const reach = (props.data?.frameWidth ?? 0) / 2 - CORNER;
  const targetX = Math.min(Math.max(props.sourceX, props.targetX - reach), props.targetX + reach);
  // It bends just above the frame, where it passes below the tallest card of the row.
  const centerY = Math.max(props.targetY - FRAME_DROP / 2, (props.sourceY + props.targetY) / 2);
  const [path] = getSmoothStepPath({ ...props, targetX, centerY, offset: 12, borderRadius: 10 });
  return <path className="tie" d={path} />;
}
