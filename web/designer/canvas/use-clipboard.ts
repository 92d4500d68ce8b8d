// Hears the clipboard's keys, wherever they are not a text box's.
import { useEffect } from 'react';
import { isInTextBox } from '../../commands/keys.ts';
import { finishTaking, pasteText, selectionAsText } from './clipboard.ts';

export function useClipboard(): void {
  useEffect(() => {
    const listening = new AbortController();
    document.addEventListener('copy', onTake, { signal: listening.signal });
    document.addEventListener('cut', onTake, { signal: listening.signal });
    document.addEventListener('paste', onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

function onTake(event: ClipboardEvent): void {
  if (isInTextBox(document.activeElement) || document.getSelection()?.toString()) return;
  const text = selectionAsText();
  if (text === undefined || !event.clipboardData) return;
  event.preventDefault();
  event.clipboardData.setData('text/plain', text);
  finishTaking(event.type === 'cut' ? 'cut' : 'copy');
}

function onPaste(event: ClipboardEvent): void {
  if (isInTextBox(document.activeElement)) return;
  event.preventDefault();
  pasteText(event.clipboardData?.getData('text/plain') ?? '');
}
