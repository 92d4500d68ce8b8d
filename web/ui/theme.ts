// The theme that the user chose, in every tab. The colours themselves are in styles.css.
import { create } from 'zustand';
import { recall, remember } from './preferences.ts';

export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

interface ThemeState {
  readonly chosen: Theme;
  readonly shown: 'light' | 'dark';
}

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create<ThemeState>(() => stateOf(remembered()));

export function chooseTheme(theme: Theme): void {
  remember('theme', theme);
  show(theme);
}

function remembered(): Theme {
  return THEMES.find((theme) => theme === recall('theme')) ?? 'system';
}

function stateOf(chosen: Theme): ThemeState {
  if (chosen !== 'system') return { chosen, shown: chosen };
  return { chosen, shown: systemIsDark.matches ? 'dark' : 'light' };
}

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(stateOf(theme));
}

systemIsDark.addEventListener('change', () => show(useTheme.getState().chosen));
window.addEventListener('storage', () => show(remembered()));
