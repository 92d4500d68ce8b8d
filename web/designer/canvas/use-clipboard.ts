// Copies the selected card as JSON, and pastes cards, flows and cURL commands, wherever the keys are not a text box's.
import { useEffect } from 'react';
import { toast } from 'sonner';
import { actionsIn } from '#shared/flow/dependencies.ts';
import { paste } from '#shared/flow/edits/paste.ts';
import { EditRefused } from '#shared/flow/edits/update.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { isUnreadable, readPasted, writeCopied } from '#shared/flow/pasted.ts';
import { isCurl } from '#shared/http/curl.ts';
import { counted } from '#shared/values/text.ts';
import { isInTextBox } from '../../commands/keys.ts';
import { pasteCurl } from '../curl/paste-curl.ts';
import { editFile, openSheet, select, useDesigner } from '../state/designer-store.ts';
import { whenLinked } from '../state/links.ts';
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
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (isCurl(text)) {
    pasteCurl(text);
    return;
  }
  const read = attempt(() => readCards(text));
  if (read) whenLinked(actionsIn(read), () => pasteFlow(read));
}

function readCards(text: string): Flow {
  const read = readPasted(text);
  if (read.cards.length === 0 && !read.flows?.length) throw new EditRefused('The clipboard holds no cards.');
  return read;
}

function pasteFlow(read: Flow): void {
  const { flow, helper } = useDesigner.getState();
  const pasted = attempt(() => paste(flow, read, slotAtSelection(), helper));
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
function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(isUnreadable(error) || error instanceof EditRefused)) throw error;
    toast.error(`Nothing was pasted. ${error.message.replace(/\.?$/, '.')}`, TOAST);
    return undefined;
  }
}
