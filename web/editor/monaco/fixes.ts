// The fix of a mark: a link in its hover, and a quick fix for the keyboard.
import { editor, type IRange, type languages, Range, Uri } from 'monaco-editor/editor';
import { rangeOfMark } from './decorations.ts';
import { fieldOf } from './fields.ts';
import { plainText } from './markdown.ts';

const COMMAND = 'flowdeck.fix';

interface PlacedFix {
  readonly title: string;
  readonly range: Range;
  /** Those of the command. A link can hold only JSON. */
  readonly args: [uri: string, markIndex: number];
}

export function registerFixCommand(): void {
  editor.registerCommand(COMMAND, (_services, uri: string, markIndex: number) => {
    const model = editor.getModel(Uri.parse(uri));
    if (!model) return;
    fieldOf(model)?.marks?.[markIndex]?.fix?.apply();
    const view = editor.getEditors().find((each) => each.getModel() === model);
    view?.trigger(COMMAND, 'editor.action.hideHover', null);
    view?.focus();
  });
}

function fixesIn(model: editor.ITextModel, within: IRange): PlacedFix[] {
  const { marks = [], readOnly } = fieldOf(model) ?? {};
  return marks.flatMap((mark, index): PlacedFix[] => {
    const range = rangeOfMark(model, mark);
    if (!mark.fix || readOnly || !Range.areIntersectingOrTouching(range, within)) return [];
    return [{ title: mark.fix.title, range, args: [model.uri.toString(), index] }];
  });
}

export const fixLinkProvider: languages.HoverProvider = {
  provideHover(model, position): languages.Hover | undefined {
    const fixes = fixesIn(model, Range.fromPositions(position));
    const contents = fixes.map(({ title, args }) => ({
      value: `[${plainText(title)}](command:${COMMAND}?${encodeURIComponent(JSON.stringify(args))} "Ctrl+.")`,
      isTrusted: { enabledCommands: [COMMAND] },
    }));
    return fixes[0] && { range: fixes[0].range, contents };
  },
};

export const quickFixProvider: languages.CodeActionProvider = {
  provideCodeActions(model, range): languages.CodeActionList {
    const actions = fixesIn(model, range).map(({ title, args }): languages.CodeAction => {
      return { title, kind: 'quickfix', isPreferred: true, command: { id: COMMAND, title, arguments: args } };
    });
    return { actions, dispose: () => undefined };
  },
};
