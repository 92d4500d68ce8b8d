// One family of cards, or those of one connector. It starts with its most common ones, and can show more or none.

import { clsx } from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { create } from 'zustand';
import type { NewCard } from '#shared/flow/edits/add.ts';
import { keyOfCard } from './connector-cards.ts';
import { PaletteItem } from './PaletteItem.tsx';

/** A number counts the times that the user has asked for more. */
type Extent = 'none' | number;

const CARDS_AT_A_TIME = 50;
const TEXT_BUTTON = 'h-6 rounded-md text-left text-xs text-accent -outline-offset-2 hover:bg-accent-soft';

/** By family. It outlives a search, and the flow that is open. */
const useExtents = create<Readonly<Record<string, Extent>>>(() => ({}));

export interface AddingProps {
  readonly disabled: boolean;
  readonly onAdd: (definition: NewCard) => void;
}

interface PaletteFamilyProps extends AddingProps {
  readonly id: string;
  readonly title: string;
  readonly cards: readonly NewCard[];
  readonly common: readonly NewCard[];
  readonly startsFolded?: boolean;
}

export function PaletteFamily({ id, title, cards, common, startsFolded, ...item }: PaletteFamilyProps): ReactElement {
  const extent = useExtents((extents) => extents[id] ?? (startsFolded ? 'none' : 0));
  const setExtent = (next: Extent): void => useExtents.setState({ [id]: next });
  const isOpen = extent !== 'none';
  const steps = isOpen ? extent : 0;
  const shown = steps === 0 ? common : cards.slice(0, steps * CARDS_AT_A_TIME);
  const left = cards.length - shown.length;
  return (
    <fieldset aria-label={title} className="min-w-0">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setExtent(isOpen ? 'none' : 0)}
        onKeyDown={keepEnter}
        className="eyebrow sticky top-0 z-1 flex h-7 w-full items-center gap-1 bg-surface px-2 pt-1 -outline-offset-2 hover:text-ink"
      >
        <span className="truncate">{title}</span>
        <ChevronDown
          size={12}
          className={clsx('ml-auto shrink-0 transition-transform', !isOpen && '-rotate-90')}
          aria-hidden
        />
      </button>
      {isOpen && (
        <div role="listbox" aria-label={title}>
          {shown.map((card) => (
            <PaletteItem key={keyOfCard(card)} definition={card} {...item} />
          ))}
        </div>
      )}
      {isOpen && common.length < cards.length && (
        <div className="flex">
          <button
            type="button"
            onClick={() => setExtent(left > 0 ? steps + 1 : 0)}
            onKeyDown={keepEnter}
            className={`${TEXT_BUTTON} flex-1 pl-9`}
          >
            {left > 0 ? `${left.toLocaleString('en')} more` : 'Fewer'}
          </button>
          {left > 0 && steps > 0 && (
            <button type="button" onClick={() => setExtent(0)} onKeyDown={keepEnter} className={`${TEXT_BUTTON} px-2`}>
              Fewer
            </button>
          )}
        </div>
      )}
    </fieldset>
  );
}

/** The palette would take it for adding the card that is marked. */
export function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.stopPropagation();
}
