// The cards that can be added, by family: drag one, click it, or search and press Enter.

import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import { FAMILIES } from '#shared/cards/catalogue.ts';
import type { CardDefinition } from '#shared/cards/definition.ts';
import { addNewCard } from '../canvas/actions.ts';
import { useFocusCanvas } from '../canvas/use-camera.ts';
import { useDesigner } from '../state/designer-store.ts';
import { PaletteFamily } from './PaletteFamily.tsx';
import { PaletteItem } from './PaletteItem.tsx';
import { searchCards } from './search.ts';

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K';

export function Palette(): ReactElement {
  const [query, setQuery] = useState('');
  const readOnly = useDesigner((state) => state.readOnly);
  const search = useSearchShortcut();
  const focusCanvas = useFocusCanvas();

  function add(definition: CardDefinition): void {
    addNewCard(definition);
    setQuery('');
    focusCanvas();
  }

  function onSearchKey({ key }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    if (query === '') focusCanvas();
    setQuery('');
  }

  return (
    <Command
      label="Search cards"
      shouldFilter={false}
      vimBindings={false}
      loop
      className="group/palette flex h-full min-h-0 flex-col bg-surface outline-none"
    >
      <div className="relative m-3 mb-1 flex items-center">
        <Search size={14} className="pointer-events-none absolute left-2 text-muted" aria-hidden />
        <Command.Input
          ref={search}
          value={query}
          onValueChange={setQuery}
          onKeyDown={onSearchKey}
          placeholder="Search cards"
          aria-keyshortcuts="Control+K Meta+K"
          className="peer text-box w-full pl-7"
        />
        <kbd className="pointer-events-none absolute right-1.5 hidden rounded bg-sunken px-1 font-sans text-2xs text-muted peer-placeholder-shown:block">
          {SHORTCUT}
        </kbd>
      </div>
      <Command.List label="Cards" className="min-h-0 flex-1 scroll-py-8 overflow-y-auto px-1.5 pb-3 outline-none">
        {query.trim() !== '' && (
          <Command.Empty className="px-2 py-6 text-center text-xs wrap-anywhere text-muted">
            <p className="text-sm font-medium text-ink">No card matches “{query.trim()}”</p>
            <p className="mt-1">Try what it should do, such as “loop”, “sum” or “fetch”.</p>
          </Command.Empty>
        )}
        {query.trim() === ''
          ? FAMILIES.map((family) => (
              <PaletteFamily key={family.name} family={family} disabled={readOnly} onAdd={add} />
            ))
          : searchCards(query).map((card) => (
              <PaletteItem key={card.brick} definition={card} disabled={readOnly} onAdd={add} isExplained />
            ))}
      </Command.List>
    </Command>
  );
}

/** Listens before anything else does, since the script editor has a use of its own for the key. */
function useSearchShortcut(): RefObject<HTMLInputElement | null> {
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function onKey(event: globalThis.KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || event.key.toLowerCase() !== 'k')
        return;
      event.preventDefault();
      event.stopPropagation();
      search.current?.focus();
      search.current?.select();
    }
    window.addEventListener('keydown', onKey, { capture: true });
    return () => window.removeEventListener('keydown', onKey, { capture: true });
  }, []);
  return search;
}
