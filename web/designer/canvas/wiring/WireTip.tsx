// Under the pointer, while a wire is dragged: why it does not fit there.
import { clsx } from 'clsx';
import { type ReactElement, useEffect, useState } from 'react';
import { useStoreApi } from 'reactflow';
import type { Point } from '#shared/flow/layout.ts';
import { SEVERITIES } from '../../../ui/severity.ts';
import { Tip } from '../../../ui/Tip.tsx';
import { endAt, planTo, useWireDrag } from './drag.ts';
import type { WirePlan } from './plan.ts';

const BELOW_POINTER = 18;

export function WireTip(): ReactElement | null {
  return useWireDrag(({ drag }) => drag !== null) ? <Verdict /> : null;
}

function Verdict(): ReactElement | null {
  const store = useStoreApi();
  const [pointed, setPointed] = useState<{ readonly at: Point; readonly plan: WirePlan | undefined }>();
  useEffect(() => {
    // React Flow listens on the document, so it has found the nearest port by the time the window hears of the move.
    function follow({ clientX: x, clientY: y }: MouseEvent): void {
      const end = endAt({ x, y }, store.getState().connection);
      setPointed(end && { at: { x, y: y + BELOW_POINTER }, plan: planTo(end) });
    }
    window.addEventListener('mousemove', follow);
    return () => window.removeEventListener('mousemove', follow);
  }, [store]);

  if (!pointed?.plan?.reason) return null;
  const { icon: Icon, text, soft } = SEVERITIES[pointed.plan.fit === 'refused' ? 'error' : 'warning'];
  return (
    <Tip at={pointed.at} className={clsx('flex gap-1.5 border-current/30 font-medium', text, soft)}>
      <Icon size={14} className="mt-px shrink-0" aria-hidden />
      {pointed.plan.reason}
    </Tip>
  );
}
