import type { ReactElement } from 'react';
import { Handle, Position } from 'reactflow';

interface AnchorProps {
  readonly id: string;
  readonly position: Position;
}

/** An unseen handle where a line ends, and where none can be started. */
export function Anchor({ id, position }: AnchorProps): ReactElement {
  const type = position === Position.Left || position === Position.Top ? 'target' : 'source';
  return (
    <Handle
      id={id}
      type={type}
      position={position}
      isConnectable={false}
      isConnectableStart={false}
      className="anchor"
    />
  );
}
