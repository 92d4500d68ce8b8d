// All that can be asked of the canvas by name or by key.

import { ANYWHERE, type Command, type KeyNote } from '../../commands/commands.ts';
import { useDesigner } from '../state/designer-store.ts';
import { selectedCard } from '../state/selected-card.ts';
import { deleteSelected, foldAll, foldFrame, reorderCard, tidyAndFit } from './actions.ts';
import { currentScene, useCanvas } from './canvas-store.ts';
import { CANVAS, focusCanvas, focusCardId, focusInspector } from './focus.ts';
import { toggleMinimap } from './minimap-choice.ts';
import { startWriting } from './notes.ts';
import { askForCard, askToInsert } from './picking/ask-card.ts';
import { askForFrame } from './picking/ask-frame.ts';
import { askToContinue, askToWire } from './picking/ask-wire.ts';
import { selectAll, selectedContent, selectedKeys, selectedNode } from './selection.ts';

/** A note that is being written keeps the keys to itself. */
const ON_CANVAS = `${CANVAS}:not(:has(textarea:focus))`;
/** As when the page has just been opened. */
const WITHOUT_FOCUS = 'body:not(:has(:focus))';
/** Not on one of its buttons, which Enter presses. */
const ON_CANVAS_ITSELF = `${CANVAS}:focus`;

export function onCanvas(group: string, commands: readonly Omit<Command, 'group'>[]): readonly Command[] {
  return commands.map((command) => ({ group, heardIn: `${ON_CANVAS}, ${WITHOUT_FOCUS}`, ...command }));
}

export function isEditable(): boolean {
  return !useDesigner.getState().readOnly;
}

export function editing(isAvailable: () => boolean): () => boolean {
  return () => isEditable() && isAvailable();
}

function selects(...kinds: readonly string[]): () => boolean {
  return () => kinds.includes(useDesigner.getState().selection.kind);
}

export const hasContent = (): boolean => selectedContent().length > 0;
const hasFrames = (): boolean => useDesigner.getState().outline.frames.size > 1;
const hasCards = (): boolean => selectedKeys().some((key) => useDesigner.getState().outline.cards.has(key));
const withKey = (act: (key: string) => void) => (): void => act(selectedKeys()[0] ?? '');

export const CANVAS_COMMANDS: readonly Command[] = [
  ...onCanvas('Cards', [
    { title: 'Add a card…', keys: ['A'], isAvailable: isEditable, run: addAtSelection },
    {
      title: 'Add a card that takes this output…',
      keys: ['Shift+A'],
      isAvailable: editing(selects('card', 'input', 'frame')),
      run: withKey(askToContinue),
    },
    { title: 'Wire an input…', keys: ['W'], isAvailable: editing(selects('card', 'output')), run: withKey(askToWire) },
    {
      title: 'Edit what is selected',
      keys: ['Enter'],
      heardIn: ON_CANVAS_ITSELF,
      isAvailable: selects('card', 'input', 'output', 'note', 'several'),
      run: editSelected,
    },
    { title: 'Rename the card', keys: ['F2'], isAvailable: editing(selects('card')), run: focusCardId },
    {
      title: 'Move into or out of a frame…',
      keys: ['M'],
      isAvailable: editing(() => hasCards() && hasFrames()),
      run: askForFrame,
    },
    {
      title: 'Run the card earlier',
      keys: ['Alt+ArrowLeft'],
      isAvailable: selects('card'),
      run: withKey((key) => reorderCard(key, 'earlier')),
    },
    {
      title: 'Run the card later',
      keys: ['Alt+ArrowRight'],
      isAvailable: selects('card'),
      run: withKey((key) => reorderCard(key, 'later')),
    },
  ]),
  ...onCanvas('Edit', [
    { title: 'Select all', keys: ['Mod+A'], run: selectAll },

    {
      title: 'Delete what is selected',
      keys: ['Delete', 'Backspace'],
      heardIn: ON_CANVAS,
      isAvailable: () => hasContent() || useCanvas.getState().wire !== null,
      run: deleteAndStay,
    },
  ]),
  ...onCanvas('View', [
    { title: 'Go to the canvas', keys: ['F6'], heardIn: ANYWHERE, run: focusCanvas },
    {
      title: 'Fold or unfold the frame',
      keys: ['F'],
      isAvailable: () => selects('frame')() || Boolean(selectedCard()?.frames.length),
      run: toggleFold,
    },
    { title: 'Fold all frames', keys: ['Shift+F'], isAvailable: hasFrames, run: () => foldAll(true) },
    { title: 'Unfold all frames', keys: ['Shift+U'], isAvailable: hasFrames, run: () => foldAll(false) },
    { title: 'Tidy', keys: ['T'], isAvailable: isEditable, run: tidyAndFit },
    { title: 'Show or hide the minimap', keys: ['Shift+M'], run: toggleMinimap },
  ]),
];

export const CANVAS_KEY_NOTES: readonly KeyNote[] = [
  { title: 'Select the card before or after', group: 'Canvas', keys: ['ArrowLeft', 'ArrowRight'] },
  { title: 'Enter a frame', group: 'Canvas', keys: ['ArrowDown'] },
  { title: 'Leave a frame', group: 'Canvas', keys: ['ArrowUp'] },
  { title: 'Select one more card', group: 'Canvas', keys: ['Mod+Shift+ArrowLeft', 'Mod+Shift+ArrowRight'] },
  { title: 'Select the next note', group: 'Canvas', keys: ['Shift+N'] },
  {
    title: 'Move what is selected',
    group: 'Canvas',
    keys: ['Shift+ArrowLeft', 'Shift+ArrowUp', 'Shift+ArrowRight', 'Shift+ArrowDown'],
  },
  { title: 'Go back from the inspector, or select nothing', group: 'Canvas', keys: ['Escape'] },
  { title: 'Copy, cut, paste', group: 'Edit', keys: ['Mod+C', 'Mod+X', 'Mod+V'] },
];

function addAtSelection(): void {
  const { wire } = useCanvas.getState();
  if (wire === null) askForCard();
  else askToInsert(wire);
}

function editSelected(): void {
  const { selection } = useDesigner.getState();
  if (selection.kind === 'note') startWriting(selection.key);
  else focusInspector();
}

/** The button that had the focus may go with its card. */
function deleteAndStay(): void {
  focusCanvas();
  deleteSelected();
}

function toggleFold(): void {
  const key = selectedCard()?.frames[0]?.key ?? selectedNode()?.id ?? '';
  const frame = currentScene().nodes.get(key);
  if (frame?.type === 'frame') foldFrame(key, !frame.data.isFolded);
}
