// One family of cards. It starts with its most common ones, and can show all or none.

import { clsx } from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { create } from 'zustand';
import type { Family } from '#shared/cards/catalogue.ts';
import type { CardDefinition } from '#shared/cards/definition.ts';
import { commonCards } from './common-cards.ts';
import { PaletteItem } from './PaletteItem.tsx';

type Extent = 'none' | 'common' | 'all';

/** By family. It outlives a search, and the flow that is open. */
const useExtents = create<Readonly<Record<string, Extent>>>(() => ({}));

interface PaletteFamilyProps {
  readonly family: Family;
  readonly disabled: boolean;
  readonly onAdd: (definition: CardDefinition) => void;
}

export function PaletteFamily({ family, ...item }: PaletteFamilyProps): ReactElement {
  const { name, title, cards } = family;
  const extent = useExtents((extents) => extents[name] ?? 'common');
  const setExtent = (next: Extent): void => useExtents.setState({ [name]: next });
  const isOpen = extent !== 'none';
  const common = commonCards(family);
  const hasMore = common.length < cards.length;
  const shown = extent === 'all' ? cards : common;
  return (
    <fieldset aria-label={title} className="min-w-0">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setExtent(isOpen ? 'none' : 'common')}
        onKeyDown={keepEnter}
        className="eyebrow sticky top-0 z-1 flex h-7 w-full items-center gap-1 bg-surface px-2 pt-1 -outline-offset-2 hover:text-ink"
      >
        {title}
        <ChevronDown size={12} className={clsx('ml-auto transition-transform', !isOpen && '-rotate-90')} aria-hidden />
      </button>
      {isOpen && shown.map((card) => <PaletteItem key={card.brick} definition={card} {...item} />)}
      {isOpen && hasMore && (
        <button
          type="button"
          onClick={() => setExtent(extent === 'all' ? 'common' : 'all')}
          onKeyDown={keepEnter}
          className="h-6 w-full rounded-md pl-9 text-left text-xs text-accent -outline-offset-2 hover:bg-accent-soft"
        >
          {extent === 'all' ? 'Fewer' : `${cards.length - common.length} more`}
        </button>
      )}
    </fieldset>
  );
}

/** The palette would take it for adding the card that is marked. */
function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.stopPropagation();
}
