// The clipboard's commands, and its keys wherever they are not a text box's.

import { useEffect } from 'react';
import { useCommands } from '../../commands/commands.ts';
import { isInTextBox } from '../../commands/keys.ts';
import {
  duplicateSelected,
  finishTaking,
  pasteClipboard,
  pasteText,
  selectionAsText,
  takeSelection,
} from './clipboard.ts';
import { editing, hasContent, isEditable, onCanvas } from './commands.ts';

const COMMANDS = onCanvas('Edit', [
  { title: 'Copy', isAvailable: hasContent, run: () => takeSelection('copy') },
  { title: 'Cut', isAvailable: editing(hasContent), run: () => takeSelection('cut') },
  { title: 'Paste', isAvailable: isEditable, run: pasteClipboard },
  { title: 'Duplicate', keys: ['Mod+D'], heardIn: undefined, isAvailable: hasContent, run: duplicateSelected },
]);

export function useClipboard(): void {
  useCommands(COMMANDS);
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
