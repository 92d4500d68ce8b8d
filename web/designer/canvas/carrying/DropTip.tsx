// Under the pointer, while cards are dragged: what letting go would do, or why it would be refused.
import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import { SEVERITIES } from '../../../ui/severity.ts';
import { Tip } from '../../../ui/Tip.tsx';
import { useNodeDrag } from './use-node-drag.ts';

const BELOW_POINTER = 18;

export function DropTip(): ReactElement | null {
  const drag = useNodeDrag((state) => (state.drag?.target ? state.drag : null));
  if (!drag) return null;
  const { at, target, refusal } = drag;
  const { text, soft } = SEVERITIES.error;
  return (
    <Tip
      at={{ x: at.x, y: at.y + BELOW_POINTER }}
      className={clsx('border-current/30 font-medium', refusal ? [text, soft] : 'bg-accent-soft text-accent-strong')}
    >
      {refusal ?? target?.hint}
    </Tip>
  );
}
