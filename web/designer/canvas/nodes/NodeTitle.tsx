// The top of a card or a terminal, where the order arrows arrive and leave.
import type { ReactElement, ReactNode } from 'react';
import { Position } from 'reactflow';
import { TITLE_HEIGHT } from '../geometry/measures.ts';
import { AFTER, BEFORE } from '../scene/rows.ts';
import { Anchor } from './Anchor.tsx';

interface NodeTitleProps {
  readonly icon: ReactNode;
  readonly name: string;
  readonly kind: string;
  /** Stands beside the name. */
  readonly children?: ReactNode;
  /** Stands beside the kind, since it would leave the name no room. */
  readonly note?: ReactNode;
}

export function NodeTitle({ icon, name, kind, children, note }: NodeTitleProps): ReactElement {
  return (
    <div className="relative flex items-center gap-2 border-b border-line px-2.5" style={{ height: TITLE_HEIGHT }}>
      <Anchor id={BEFORE} position={Position.Left} />
      {icon}
      <div className="min-w-0 flex-1">
        <div className="flex items-center justify-between gap-1">
          <span className="truncate text-[14px]/[18px] font-semibold" title={name}>
            {name}
          </span>
          {children}
        </div>
        <div className="flex items-center justify-between gap-1">
          <span className="truncate text-xs/4 text-muted" title={kind}>
            {kind}
          </span>
          {note}
        </div>
      </div>
      <Anchor id={AFTER} position={Position.Right} />
    </div>
  );
}
