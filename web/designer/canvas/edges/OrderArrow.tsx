// Points from a card to the one that runs next.
import type { ReactElement } from 'react';
import { type EdgeProps, getSmoothStepPath } from 'reactflow';
import type { OrderEdge } from '../scene/scene.ts';

const CLEARANCE = 6;

export function OrderArrow(props: EdgeProps<OrderEdge>): ReactElement {
  const tip = props.targetX - CLEARANCE;
  const [shaft] = getSmoothStepPath({
    ...props,
    sourceX: props.sourceX + CLEARANCE,
    // Measuring leaves level ends a fraction of a pixel apart, which would show as a kink.
    sourceY: Math.abs(props.sourceY - props.targetY) < 1 ? props.targetY : props.sourceY,
    targetX: tip,
    offset: 12,
    borderRadius: 10,
  });
  return <path className="order-arrow" d={`${shaft} M${tip - 4.5},${props.targetY - 4} l4.5,4 l-4.5,4`} />;
}
