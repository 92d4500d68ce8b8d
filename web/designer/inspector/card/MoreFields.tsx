// Keeps the fields that are seldom used out of a long form.
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { Button } from '../../../ui/Button.tsx';
import { useDesigner } from '../../state/designer-store.ts';

export interface Fold {
  readonly hidden: readonly string[];
  /** Whether there is any field to show or to hide. */
  readonly canToggle: boolean;
  readonly toggle: () => void;
}

/** A field that is set is never hidden. Once emptied it stays too, so that it does not vanish under the cursor. */
export function useFold({ key, card }: PlacedCard, rare: readonly string[]): Fold {
  const [isOpen, setOpen] = useState(false);
  const [kept, setKept] = useState<readonly string[]>([]);
  const wanted = useDesigner(({ spotlight }) => (spotlight?.key === key ? spotlight.field : undefined));
  const inUse = rare.filter((name) => Object.hasOwn(card.inputs, name) || name === wanted);
  const newlyUsed = inUse.filter((name) => !kept.includes(name));
  if (newlyUsed.length > 0) setKept([...kept, ...newlyUsed]);
  const idle = rare.filter((name) => !inUse.includes(name) && !kept.includes(name));
  return { hidden: isOpen ? [] : idle, canToggle: idle.length > 0, toggle: () => setOpen(!isOpen) };
}

export function MoreFields({ hidden, canToggle, toggle }: Fold): ReactElement | null {
  if (!canToggle) return null;
  const isOpen = hidden.length === 0;
  return (
    <div className="flex items-center gap-1">
      <Button
        variant="link"
        small
        icon={isOpen ? ChevronUp : ChevronDown}
        aria-expanded={isOpen}
        onClick={toggle}
        className="-ml-2"
      >
        {isOpen ? 'Fewer' : 'More'}
      </Button>
      <p title={hidden.join(', ')} className="truncate text-xs text-muted">
        {hidden.join(', ')}
      </p>
    </div>
  );
}
