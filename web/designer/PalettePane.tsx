// The palette, unless it is hidden. Its search key brings it back.
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { type Command, useCommands } from '../commands/commands.ts';
import { focusSearch, Palette } from './palette/Palette.tsx';
import { togglePalettePane, usePanes } from './panes.ts';

const NONE: readonly Command[] = [];
const WHILE_HIDDEN: readonly Command[] = [
  { title: 'Search the palette', group: 'Cards', keys: ['/'], run: showAndSearch },
];

export function PalettePane(): ReactElement | null {
  const hasPalette = usePanes((panes) => panes.hasPalette);
  useCommands(hasPalette ? NONE : WHILE_HIDDEN);
  if (!hasPalette) return null;
  return (
    <div className="w-50 shrink-0 border-r border-line">
      <Palette />
    </div>
  );
}

function showAndSearch(): void {
  flushSync(togglePalettePane);
  focusSearch();
}
