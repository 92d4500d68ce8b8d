import { useEffect } from 'react';
import { testRun } from '../runs/run-control.ts';
import { redo, undo } from './state/designer-store.ts';

/** These have their own undo and clipboard. */
export function isInTextBox(target: EventTarget | null): boolean {
  const boxes = 'input, textarea, [contenteditable], .monaco-editor, [role="dialog"]';
  return target instanceof Element && target.closest(boxes) !== null;
}

export function useShortcuts(): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = actionFor(event);
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    }
    // On the way down, since editors and the canvas keep keys to themselves.
    window.addEventListener('keydown', onKey, true);
    return () => window.removeEventListener('keydown', onKey, true);
  }, []);
}

function actionFor({ key, ctrlKey, metaKey, shiftKey, altKey, target }: KeyboardEvent): (() => unknown) | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (key === 'Enter') return testRun;
  if (isInTextBox(target)) return undefined;
  if (key.toLowerCase() === 'z') return shiftKey ? redo : undo;
  return key.toLowerCase() === 'y' ? redo : undefined;
}
