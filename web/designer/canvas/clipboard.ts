// Copies, cuts, pastes and duplicates cards and notes. The clipboard holds plain JSON, so it works between tabs too.

import { toast } from 'sonner';
import { actionsIn } from '#shared/flow/dependencies.ts';
import type { Slot } from '#shared/flow/edits/add.ts';
import { copy } from '#shared/flow/edits/copy.ts';
import { outermostCards } from '#shared/flow/edits/outermost.ts';
import { paste } from '#shared/flow/edits/paste.ts';
import { brokenByRemoving } from '#shared/flow/edits/remove.ts';
import { EditRefused } from '#shared/flow/edits/update.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { isNoteKey, readNotes } from '#shared/flow/notes.ts';
import { isUnreadable, readPasted, writeCopied } from '#shared/flow/pasted.ts';
import { isCurl } from '#shared/http/curl.ts';
import { counted } from '#shared/values/text.ts';
import { chordLabel } from '../../commands/Chord.tsx';
import { pasteCurl } from '../curl/paste-curl.ts';
import { editFile, openSheet, useDesigner } from '../state/designer-store.ts';
import { whenLinked } from '../state/links.ts';
import { deleteKeys, revealAll, slotAfter, slotAtSelection } from './actions.ts';
import { currentScene } from './canvas-store.ts';
import { placedFor } from './scene/pasting.ts';
import { describeKeys, selectedContent, selectKeys } from './selection.ts';

const TOAST = { id: 'clipboard' };

export type Taking = 'copy' | 'cut';

/** The JSON of what is selected. */
export function selectionAsText(): string | undefined {
  const keys = selectedContent();
  return keys.length > 0 ? attempt('copied', () => writeCopied(copyOf(keys))) : undefined;
}

/** Once the clipboard holds the selection. */
export function finishTaking(taking: Taking, keys: readonly string[] = selectedContent()): void {
  const { sheet, outline } = useDesigner.getState();
  const lone = keys.length === 1 ? outline.cards.get(keys[0] ?? '') : undefined;
  const subject = lone ? `"${lone.card.id}"` : describeKeys(keys);
  if (taking === 'copy') {
    toast.success(`Copied ${subject} as JSON.`, TOAST);
    return;
  }
  const broken = brokenByRemoving(sheet, keys).length;
  if (!deleteKeys(keys)) return;
  if (broken === 0) toast.success(`Cut ${subject}.`, TOAST);
  else toast.warning(`Cut ${subject}. That breaks ${counted(broken, 'reference')}, until you paste or undo.`, TOAST);
}

/** For a button or a command. The keys bring their own event, which needs no permission. */
export async function takeSelection(taking: Taking): Promise<void> {
  const keys = selectedContent();
  const text = selectionAsText();
  if (text === undefined) return;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    tellOfKey(taking === 'copy' ? 'C' : 'X');
    return;
  }
  finishTaking(taking, keys);
}

export function pasteClipboard(): Promise<void> {
  return Promise.resolve()
    .then(() => navigator.clipboard.readText())
    .then(pasteText, () => tellOfKey('V'));
}

export function pasteText(text: string): void {
  if (isCurl(text)) {
    pasteCurl(text);
    return;
  }
  const read = attempt('pasted', () => readCards(text));
  if (read) whenLinked(actionsIn(read), () => pasteFlow(read));
}

/** Each copy stays in the frame of its original, where its references mean the same. */
export function duplicateSelected(): void {
  const { sheet, helper } = useDesigner.getState();
  const keys = selectedContent();
  const cards = outermostCards(sheet, keys);
  const frames = [...new Set(cards.map(({ frame }) => frame))];
  const made: string[] = [];
  const groups = (frames.length > 0 ? frames : [undefined]).map((frame, index) => {
    const own = cards.filter((placed) => placed.frame === frame);
    const notes = index === 0 ? keys.filter(isNoteKey) : [];
    return { keys: [...own.map(({ key }) => key), ...notes], slot: slotAfter(own.at(-1)) };
  });
  const duplicate = (flow: Flow, group: (typeof groups)[number]): Flow => {
    const pasted = paste(flow, positioned(copyOf(group.keys), group.slot), group.slot, helper);
    made.push(...pasted.keys);
    return pasted.flow;
  };
  if (keys.length > 0 && editFile((flow) => groups.reduce(duplicate, flow))) show(made);
}

function copyOf(keys: readonly string[]): Flow {
  const { flow, helper } = useDesigner.getState();
  return copy(flow, { keys, within: helper, corners: currentScene().rects });
}

function positioned(pasted: Flow, slot: Slot): Flow {
  return placedFor(pasted, slot, useDesigner.getState().sheet, currentScene());
}

function readCards(text: string): Flow {
  const read = readPasted(text);
  if (read.cards.length > 0 || read.flows?.length || readNotes(read).size > 0) return read;
  throw new EditRefused('The clipboard holds no cards.');
}

function pasteFlow(read: Flow): void {
  const { flow, helper } = useDesigner.getState();
  const slot = slotAtSelection();
  const pasted = attempt('pasted', () => paste(flow, positioned(read, slot), slot, helper));
  if (!pasted || !editFile(() => pasted.flow)) return;
  const { keys, helpers } = pasted;
  if (keys.length === 0) {
    openSheet(helpers[0]);
    toast.success(`Pasted the helper flow "${helpers[0]}".`, TOAST);
    return;
  }
  show(keys);
  const beside = helpers.length > 0 ? ` and ${counted(helpers.length, 'helper flow')}` : '';
  toast.success(`Pasted ${describeKeys(keys)}${beside}.`, TOAST);
}

function show(keys: readonly string[]): void {
  selectKeys(keys);
  revealAll(keys);
}

function tellOfKey(letter: string): void {
  const keys = chordLabel(`Mod+${letter}`);
  toast.error(`The browser keeps this page from the clipboard. Press ${keys} on the canvas instead.`, TOAST);
}

/** Tells the user why, if it cannot be done. */
function attempt<T>(done: 'copied' | 'pasted', step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(isUnreadable(error) || error instanceof EditRefused)) throw error;
    toast.error(`Nothing was ${done}. ${error.message.replace(/\.?$/, '.')}`, TOAST);
    return undefined;
  }
}
