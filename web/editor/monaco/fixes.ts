// The fix of a mark: a link in its hover, or a key. Monaco's own menu would take two more steps to the one fix there is.

import { editor, type languages, type Position, Uri } from 'monaco-editor/editor';
import { chordLabel } from '../../commands/Chord.tsx';
import type { Mark } from '../surface.ts';
import { rangeOfMark } from './decorations.ts';
import { fieldOf } from './fields.ts';
import { plainText } from './markdown.ts';

const COMMAND = 'flowdeck.fix';

export function registerFixCommand(): void {
  // A link can hold only JSON.
  editor.registerCommand(COMMAND, (_services, uri: string, offset: number) => {
    const model = editor.getModel(Uri.parse(uri));
    const view = editor.getEditors().find((each) => each.getModel() === model);
    if (view && model) fixAt(view, model.getPositionAt(offset));
  });
}

export function fixAt(view: editor.ICodeEditor, position: Position | null): void {
  const model = view.getModel();
  if (model && position) mendableAt(model, position)?.fix?.apply();
  view.trigger(COMMAND, 'editor.action.hideHover', null);
  view.focus();
}

function mendableAt(model: editor.ITextModel, position: Position): Mark | undefined {
  const { marks = [], readOnly } = fieldOf(model) ?? {};
  return readOnly ? undefined : marks.find((mark) => mark.fix && rangeOfMark(model, mark).containsPosition(position));
}

export const fixLinkProvider: languages.HoverProvider = {
  provideHover(model, position): languages.Hover | undefined {
    const mark = mendableAt(model, position);
    if (!mark?.fix) return undefined;
    const args = encodeURIComponent(JSON.stringify([model.uri.toString(), model.getOffsetAt(position)]));
    const value = `[${plainText(mark.fix.title)}](command:${COMMAND}?${args} "Fix it") · ${chordLabel('Mod+.')}`;
    return { range: rangeOfMark(model, mark), contents: [{ value, isTrusted: { enabledCommands: [COMMAND] } }] };
  },
};
