import { clsx } from 'clsx';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import type { Point } from '#shared/flow/layout.ts';

const MARGIN = 8;

interface TipProps {
  /** Its top left corner in the window, as far as it then fits. */
  readonly at: Point;
  readonly className: string;
  readonly children: ReactNode;
}

/** A note that floats over the page, at full size whatever the canvas's zoom. */
export function Tip({ at, className, children }: TipProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!box.current) return;
    const x = Math.min(at.x, window.innerWidth - box.current.offsetWidth - MARGIN);
    const y = Math.min(at.y, window.innerHeight - box.current.offsetHeight - MARGIN);
    box.current.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  });
  return createPortal(
    <div
      ref={box}
      role="tooltip"
      className={clsx(
        'pointer-events-none fixed top-0 left-0 z-50 max-w-72 rounded-lg border px-2.5 py-1.5 text-xs shadow-lg wrap-anywhere',
        className,
      )}
    >
      {children}
    </div>,
    document.body,
  );
}
