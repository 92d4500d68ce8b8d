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

export const usePanes = create<Panes>(() => ({
  hasPalette: recall('palette') !== false,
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
  usePanes.setState(({ json }) => ({ json: json === 'closed' ? 'beside' : 'closed' }));
}

export const PANE_COMMANDS: readonly Command[] = [
  { title: 'Show or hide the JSON', group: 'View', keys: ['Mod+E'], heardIn: ANYWHERE, run: toggleJson },
  { title: 'Show or hide the palette', group: 'View', keys: ['Mod+B'], heardIn: ANYWHERE, run: togglePalettePane },
  { title: 'Fold or unfold the run panel', group: 'View', keys: ['Mod+J'], heardIn: ANYWHERE, run: toggleRunPanel },
];
