import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from './Button.tsx';

interface OrderButtonsProps<Item> {
  readonly name: string;
  readonly items: readonly Item[];
  readonly index: number;
  readonly onChange: (items: readonly Item[]) => void;
  /** For a list that asks first. */
  readonly onRemove?: () => void;
}

/** Move one item of a list, or take it out. */
export function OrderButtons<Item>(props: OrderButtonsProps<Item>): ReactElement {
  const { name, items, index, onChange, onRemove } = props;
  const others = items.toSpliced(index, 1);
  const moveTo = (place: number): void => onChange(others.toSpliced(place, 0, ...items.slice(index, index + 1)));
  return (
    <span className="flex shrink-0">
      <IconButton icon={ArrowUp} label={`Move ${name} up`} disabled={index === 0} onClick={() => moveTo(index - 1)} />
      <IconButton
        icon={ArrowDown}
        label={`Move ${name} down`}
        disabled={index === others.length}
        onClick={() => moveTo(index + 1)}
      />
      <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove ?? (() => onChange(others))} />
    </span>
  );
}
