import { Command } from 'cmdk';
import { type DragEvent, type ReactElement, useRef } from 'react';
import type { NewCard } from '#shared/flow/edits/add.ts';
import { CardIcon } from '../../ui/CardIcon.tsx';
import { useCanvas } from '../canvas/canvas-store.ts';
import { CARD_WIDTH, TITLE_HEIGHT } from '../canvas/geometry/measures.ts';
import { keyOfCard, labelOfCard } from './connector-cards.ts';

interface PaletteItemProps {
  readonly definition: NewCard;
  readonly disabled: boolean;
  /** Among search results, cards of all families stand together, and each says what it does. */
  readonly isExplained?: boolean;
  readonly onAdd: (definition: NewCard) => void;
}

export function PaletteItem({ definition, disabled, isExplained, onAdd }: PaletteItemProps): ReactElement {
  const { brick, title, help, preset } = definition;
  const label = labelOfCard(definition);
  const ghost = useRef<HTMLDivElement>(null);

  function pickUp({ dataTransfer }: DragEvent): void {
    // Some browsers start no drag without data. A type of our own keeps editors from taking it as text.
    dataTransfer.setData('application/x-flowdeck-brick', brick);
    dataTransfer.effectAllowed = 'copy';
    if (ghost.current) dataTransfer.setDragImage(ghost.current, CARD_WIDTH / 2, TITLE_HEIGHT / 2);
    useCanvas.setState({ carried: definition });
  }

  return (
    <Command.Item
      value={keyOfCard(definition)}
      aria-label={label}
      title={preset ? `${label}\n${help}` : help}
      disabled={disabled}
      draggable={!disabled}
      onSelect={() => onAdd(definition)}
      onDragStart={pickUp}
      onDragEnd={() => useCanvas.setState({ carried: null, dropFrame: null, dropEdge: null })}
      className="flex cursor-grab items-start gap-2 rounded-md px-2 py-1 select-none hover:bg-sunken aria-disabled:cursor-default aria-disabled:opacity-45 group-focus-within/palette:aria-selected:bg-accent-soft"
    >
      <CardIcon brick={brick} />
      <span className="min-w-0">
        <span className="line-clamp-2 leading-5 wrap-anywhere">{title}</span>
        {isExplained && (
          <span className="line-clamp-2 text-2xs wrap-anywhere text-muted">
            {preset && <span className="font-medium text-ink-soft">{preset.connector} · </span>}
            {help}
          </span>
        )}
      </span>
      <div
        ref={ghost}
        aria-hidden
        data-title={title}
        className="pointer-events-none fixed -top-full flex items-center gap-2 rounded-[10px] border border-accent bg-surface px-2.5 font-semibold after:truncate after:content-[attr(data-title)]"
        style={{ width: CARD_WIDTH, height: TITLE_HEIGHT }}
      >
        <CardIcon brick={brick} size={24} />
      </div>
    </Command.Item>
  );
}
