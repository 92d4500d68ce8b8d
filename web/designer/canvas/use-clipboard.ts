// Copies the selected card as JSON, and pastes cards and flows, wherever the keys are not a text box's.
import { useEffect } from 'react';
import { toast } from 'sonner';
import { type Paste, paste } from '#shared/flow/edits/paste.ts';
import { EditRefused } from '#shared/flow/edits/update.ts';
import { isUnreadable, readPasted, writeCopied } from '#shared/flow/pasted.ts';
import { counted } from '#shared/values/text.ts';
import { editFile, openSheet, select, useDesigner } from '../state/designer-store.ts';
import { isInTextBox } from '../use-shortcuts.ts';
import { reveal, slotAtSelection } from './actions.ts';

const TOAST = { id: 'clipboard' };

export function useClipboard(): void {
  useEffect(() => {
    document.addEventListener('copy', onCopy);
    document.addEventListener('paste', onPaste);
    return () => {
      document.removeEventListener('copy', onCopy);
      document.removeEventListener('paste', onPaste);
    };
  }, []);
}

function onCopy(event: ClipboardEvent): void {
  const { selection, outline } = useDesigner.getState();
  const placed = selection.kind === 'card' ? outline.cards.get(selection.key) : undefined;
  if (!placed || isInTextBox(document.activeElement) || document.getSelection()?.toString()) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', writeCopied(placed.card));
  toast.success(`Copied "${placed.card.id}" as JSON.`, TOAST);
}

function onPaste(event: ClipboardEvent): void {
  if (isInTextBox(document.activeElement)) return;
  event.preventDefault();
  const pasted = tryPaste(event.clipboardData?.getData('text/plain') ?? '');
  if (!pasted || !editFile(() => pasted.flow)) return;
  const { keys, helpers } = pasted;
  const last = keys.at(-1);
  if (last === undefined) {
    openSheet(helpers[0]);
    toast.success(`Pasted the helper flow "${helpers[0]}".`, TOAST);
    return;
  }
  select({ kind: 'card', key: last });
  reveal(last);
  const beside = helpers.length > 0 ? ` and ${counted(helpers.length, 'helper flow')}` : '';
  toast.success(`Pasted ${counted(keys.length, 'card')}${beside}.`, TOAST);
}

/** Tells the user why, if there is nothing to paste. */
function tryPaste(text: string): Paste | undefined {
  const { flow, helper } = useDesigner.getState();
  try {
    const read = readPasted(text);
    if (read.cards.length === 0 && !read.flows?.length) throw new EditRefused('The clipboard holds no cards.');
    return paste(flow, read, slotAtSelection(), helper);
  } catch (error) {
    if (!(isUnreadable(error) || error instanceof EditRefused)) throw error;
    toast.error(`Nothing was pasted. ${error.message.replace(/\.?$/, '.')}`, TOAST);
    return undefined;
  }
}
