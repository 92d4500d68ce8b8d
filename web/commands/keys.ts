// Runs the command whose key is pressed.
import { useEffect } from 'react';
import { type Command, useOffered } from './commands.ts';

/** These have their own undo and clipboard. */
export function isInTextBox(target: EventTarget | null): boolean {
  const boxes = 'input, textarea, [contenteditable], .monaco-editor, [role="dialog"]';
  return target instanceof Element && target.closest(boxes) !== null;
}

export function useCommandKeys(): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const command = useOffered.getState().find((each) => isAskedFor(each, event));
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      command.run();
    }
    // On the way down, since editors and the canvas keep keys to themselves.
    window.addEventListener('keydown', onKey, true);
    return () => window.removeEventListener('keydown', onKey, true);
  }, []);
}

function isAskedFor({ keys = [], heardIn, isAvailable }: Command, event: KeyboardEvent): boolean {
  const { target } = event;
  if (!keys.some((key) => isPressed(key, event))) return false;
  const isHeard = heardIn === undefined ? !isInTextBox(target) : target instanceof Element && !!target.closest(heardIn);
  return isHeard && (isAvailable?.() ?? true);
}

export function isPressed(chord: string, { key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  const [wanted = '', ...held] = chord.split(/\+(?!$)/).reverse();
  // Whether a sign such as "?" needs Shift depends on the keyboard.
  const isSign = /^[^\p{L}\d]$/u.test(wanted);
  return (
    wanted.toLowerCase() === key.toLowerCase() &&
    held.includes('Mod') === (ctrlKey || metaKey) &&
    held.includes('Alt') === altKey &&
    (isSign || held.includes('Shift') === shiftKey)
  );
}
