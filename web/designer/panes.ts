// Which parts of the designer are on show. The browser remembers the palette's state.
import { create } from 'zustand';
import { ANYWHERE, type Command } from '../commands/commands.ts';
import { recall, remember } from '../ui/preferences.ts';

interface Panes {
  readonly hasPalette: boolean;
  /** Folded, it shows only its tabs. */
  readonly hasRunPanel: boolean;
  readonly json: 'closed' | 'beside' | 'alone';
}

/** In a narrower window, the palette makes way for the JSON. */
const WIDTH_FOR_ALL = 1500;

export const usePanes = create<Panes>(() => ({
  hasPalette: wantsPalette(),
  hasRunPanel: true,
  json: 'closed',
}));

export function togglePalettePane(): void {
  const hasPalette = !usePanes.getState().hasPalette;
  usePanes.setState({ hasPalette });
  remember('palette', hasPalette);
}

export function toggleRunPanel(): void {
  usePanes.setState(({ hasRunPanel }) => ({ hasRunPanel: !hasRunPanel }));
}

export function toggleJson(): void {
  if (usePanes.getState().json === 'closed') {
    usePanes.setState({ json: 'beside', hasPalette: wantsPalette() && window.innerWidth >= WIDTH_FOR_ALL });
  } else {
    usePanes.setState({ json: 'closed', hasPalette: wantsPalette() });
  }
}

function wantsPalette(): boolean {
  return recall('palette') !== false;
}

export const PANE_COMMANDS: readonly Command[] = [
  { title: 'Show or hide the JSON', group: 'View', keys: ['Mod+E'], heardIn: ANYWHERE, run: toggleJson },
  { title: 'Show or hide the palette', group: 'View', keys: ['Mod+B'], heardIn: ANYWHERE, run: togglePalettePane },
  { title: 'Fold or unfold the run panel', group: 'View', keys: ['Mod+J'], heardIn: ANYWHERE, run: toggleRunPanel },
];
