// A round button on a line.
import { clsx } from 'clsx';
import { type LucideIcon, Plus } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { EdgeLabelRenderer } from 'reactflow';
import type { Point } from '#shared/flow/layout.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { askToInsert } from '../picking/ask-card.ts';
import { LAYERS } from '../scene/scene.ts';

interface EdgeButtonProps extends Point {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly title?: string;
  readonly className: string;
  readonly onPress: (event: MouseEvent) => void;
}

export function EdgeButton(props: EdgeButtonProps): ReactElement | null {
  const { x, y, icon: Icon, label, title = label, className, onPress } = props;
  const readOnly = useDesigner((state) => state.readOnly);
  if (readOnly) return null;
  return (
    <EdgeLabelRenderer>
      <button
        type="button"
        aria-label={label}
        title={title}
        tabIndex={-1}
        className={clsx(
          'nopan pointer-events-auto absolute flex size-5 -translate-1/2 items-center justify-center rounded-full border border-line-strong bg-surface text-ink-soft shadow-sm',
          className,
        )}
        style={{ left: x, top: y, zIndex: LAYERS.card + 1 }}
        onClick={(event) => {
          event.stopPropagation();
          onPress(event);
        }}
      >
        <Icon size={12} aria-hidden />
      </button>
    </EdgeLabelRenderer>
  );
}

export function InsertButton({ edgeId, x, y }: Point & { readonly edgeId: string }): ReactElement {
  return (
    <EdgeButton
      x={x}
      y={y}
      icon={Plus}
      label="Insert a card"
      className="hover:border-accent hover:text-accent"
      onPress={({ clientX, clientY }) => askToInsert(edgeId, { x: clientX, y: clientY })}
    />
  );
}
