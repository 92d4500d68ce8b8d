// The end of the top bar on every page: commands, shortcuts, the theme and the account.
import { Keyboard, type LucideIcon, Monitor, Moon, Search, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { AccountMenu } from '../accounts/AccountMenu.tsx';
import { useUser } from '../accounts/identity.ts';
import { Chord, withChord } from '../commands/Chord.tsx';
import { showShortcuts, togglePalette } from '../commands/overlay.ts';
import { IconButton } from './Button.tsx';
import { Menu, MenuChoices } from './Menu.tsx';
import { chooseTheme, THEMES, type Theme, useTheme } from './theme.ts';

const LOOKS: Readonly<Record<Theme, { readonly title: string; readonly icon: LucideIcon }>> = {
  system: { title: 'As the system', icon: Monitor },
  light: { title: 'Light', icon: Sun },
  dark: { title: 'Dark', icon: Moon },
};

export function AppTools(): ReactElement {
  const { chosen, shown } = useTheme();
  const user = useUser();
  return (
    <div className="flex shrink-0 items-center gap-0.5">
      <button
        type="button"
        aria-label="Commands"
        title="Search commands, flows and cards"
        className="mr-1 flex h-7 items-center gap-1.5 rounded-md border border-line pr-1 pl-2 text-muted hover:border-line-strong hover:text-ink"
        onClick={togglePalette}
      >
        <Search size={14} aria-hidden />
        <Chord chord="Mod+K" />
      </button>
      <IconButton
        icon={Keyboard}
        label="Keyboard shortcuts"
        title={withChord('Keyboard shortcuts', '?')}
        onClick={showShortcuts}
      />
      <Menu trigger={<IconButton icon={LOOKS[shown].icon} label="Theme" />}>
        <MenuChoices choices={THEMES} looks={LOOKS} value={chosen} onChange={chooseTheme} />
      </Menu>
      {user && <AccountMenu user={user} />}
    </div>
  );
}
