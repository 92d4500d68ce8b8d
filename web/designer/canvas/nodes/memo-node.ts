import { type ComponentType, memo, type NamedExoticComponent } from 'react';
import type { NodeProps } from 'reactflow';

/** React Flow passes a node its position, which no view uses. Passing over it spares a dragged node every render. */
export function memoNode<Props extends NodeProps>(view: ComponentType<Props>): NamedExoticComponent<Props> {
  return memo(view, (before, after) => before.data === after.data && before.isConnectable === after.isConnectable);
}
