import type { ReactElement } from 'react';

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

const NAMES = new Map([
  ['Mod', IS_MAC ? '⌘' : 'Ctrl'],
  ['Alt', IS_MAC ? '⌥' : 'Alt'],
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['Escape', 'Esc'],
  [' ', 'Space'],
]);

function capsOf(chord: string): readonly string[] {
  return chord.split(/\+(?!$)/).map((key) => NAMES.get(key) ?? key);
}

/** For a sentence: `Ctrl+Z`. */
export function chordLabel(chord: string): string {
  return capsOf(chord).join('+');
}

/** For a tooltip: `Undo (Ctrl+Z)`. */
export function withChord(title: string, chord: string): string {
  return `${title} (${chordLabel(chord)})`;
}

/** Keys that are pressed together, as this keyboard names them. */
export function Chord({ chord }: { readonly chord: string }): ReactElement {
  return (
    <kbd className="inline-flex shrink-0 gap-0.5 font-sans">
      {capsOf(chord).map((cap) => (
        <kbd
          key={cap}
          className="min-w-4.5 rounded border border-line bg-sunken px-1 text-center font-sans text-2xs text-ink-soft"
        >
          {cap}
        </kbd>
      ))}
    </kbd>
  );
}
