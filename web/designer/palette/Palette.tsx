// The cards that can be added, by family: drag one, click it, or search and press Enter.

import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { Fragment, type KeyboardEvent, type PropsWithChildren, type ReactElement, useState } from 'react';
import { FAMILIES } from '#shared/cards/catalogue.ts';
import type { NewCard } from '#shared/flow/edits/add.ts';
import { type Command as Offered, useCommands } from '../../commands/commands.ts';
import { addNewCard } from '../canvas/actions.ts';
import { focusCanvas } from '../canvas/focus.ts';
import { useDesigner } from '../state/designer-store.ts';
import { commonCards } from './common-cards.ts';
import { keyOfCard } from './connector-cards.ts';
import { PaletteConnectors } from './PaletteConnectors.tsx';
import { type AddingProps, PaletteFamily } from './PaletteFamily.tsx';
import { PaletteItem } from './PaletteItem.tsx';
import { type Found, searchCards } from './search.ts';
import { useCardIndex } from './use-card-index.ts';

const COMMANDS: readonly Offered[] = [{ title: 'Search the palette', group: 'Cards', keys: ['/'], run: focusSearch }];

export function Palette(): ReactElement {
  const [query, setQuery] = useState('');
  const readOnly = useDesigner((state) => state.readOnly);
  const index = useCardIndex();
  useCommands(COMMANDS);

  function add(definition: NewCard): void {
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
          data-palette-search
          value={query}
          onValueChange={setQuery}
          onKeyDown={onSearchKey}
          placeholder="Search cards"
          aria-keyshortcuts="/"
          className="peer text-box w-full pl-7"
        />
        <kbd className="pointer-events-none absolute right-1.5 hidden rounded bg-sunken px-1.5 font-sans text-2xs text-muted peer-placeholder-shown:block">
          /
        </kbd>
      </div>
      <Command.List
        asChild
        label="Cards"
        className="min-h-0 flex-1 scroll-py-8 overflow-y-auto px-1.5 pb-3 outline-none"
      >
        <ListBox isSearching={query.trim() !== ''}>
          {query.trim() !== '' && (
            <Command.Empty className="px-2 py-6 text-center text-xs wrap-anywhere text-muted">
              <p className="text-sm font-medium text-ink">No card matches “{query.trim()}”</p>
              <p className="mt-1">Try what it should do, such as “loop”, “sum” or “fetch”.</p>
            </Command.Empty>
          )}
          {query.trim() === '' ? (
            <Families disabled={readOnly} onAdd={add} />
          ) : (
            <Results {...searchCards(index, query)} disabled={readOnly} onAdd={add} />
          )}
        </ListBox>
      </Command.List>
    </Command>
  );
}

/** A listbox may hold no buttons, so each family has its own. A component, since cmdk takes no bare element as a child. */
function ListBox({ isSearching, children }: PropsWithChildren<{ readonly isSearching: boolean }>): ReactElement {
  return <div role={isSearching ? 'listbox' : 'group'}>{children}</div>;
}

/** The user's connectors stand in for the one brick of all actions, and come straight after the HTTP card. */
function Families(adding: AddingProps): ReactElement[] {
  return FAMILIES.filter(({ name }) => name !== 'connector').map((family) => (
    <Fragment key={family.name}>
      <PaletteFamily
        {...adding}
        id={family.name}
        title={family.title}
        cards={family.cards}
        common={commonCards(family)}
      />
      {family.name === 'http' && <PaletteConnectors {...adding} />}
    </Fragment>
  ));
}

function Results({ cards, total, ...adding }: Found & AddingProps): ReactElement {
  return (
    <>
      {cards.map((card) => (
        <PaletteItem {...adding} key={keyOfCard(card)} definition={card} isExplained />
      ))}
      {total > cards.length && (
        <p className="px-2 pt-2 text-xs text-muted">
          The best {cards.length} of {total.toLocaleString('en')}. Add a word to narrow them down.
        </p>
      )}
    </>
  );
}

export function focusSearch(): void {
  const box = document.querySelector<HTMLInputElement>('[data-palette-search]');
  box?.focus();
  box?.select();
}
