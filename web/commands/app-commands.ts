// The commands of every page.
import { navigate } from 'wouter/use-browser-location';
import { AREAS } from '../ui/areas.ts';
import { chooseTheme, THEMES, useTheme } from '../ui/theme.ts';
import { ANYWHERE, type Command } from './commands.ts';
import { showShortcuts, togglePalette } from './overlay.ts';

export const APP_COMMANDS: readonly Command[] = [
  ...AREAS.map(({ title, path, seenBy }) => ({
    title: `Go to ${title}`,
    group: 'General',
    needs: seenBy,
    isAvailable: () => location.pathname !== path,
    run: () => navigate(path),
  })),
  {
    title: 'Search commands, flows and cards',
    group: 'General',
    keys: ['Mod+K'],
    heardIn: ANYWHERE,
    isKeyOnly: true,
    run: togglePalette,
  },
  { title: 'Show the keyboard shortcuts', group: 'General', keys: ['?'], run: showShortcuts },
  ...THEMES.map((theme) => ({
    title: `Use the ${theme} theme`,
    group: 'General',
    isAvailable: () => useTheme.getState().chosen !== theme,
    run: () => chooseTheme(theme),
  })),
];
