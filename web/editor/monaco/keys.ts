// The keys that act otherwise in a form than in a code editor.
import { type editor, KeyCode } from 'monaco-editor/editor';
import { isAtClosingBrace } from '#shared/script/editor/complete-template.ts';
import type { SurfaceProps } from '../surface.ts';

export function bindKeys(view: editor.IStandaloneCodeEditor, current: () => SurfaceProps): void {
  view.onKeyDown((event) => {
    const { size, breaksLines, syntax } = current();
    const isTemplate = syntax === 'template' || syntax === 'jsonTemplate';
    const isBareEnter = event.keyCode === KeyCode.Enter && !event.shiftKey;
    // This keeps the line break out; Monaco still gets the key, to take a suggestion with.
    if (isBareEnter && size === 'line' && !breaksLines) event.preventDefault();
    if (event.browserEvent.key === '}' && isTemplate && stepOverBrace(view)) event.preventDefault();
    // On a page Tab indents, so Escape and then Tab is the way out.
    if (event.keyCode === KeyCode.Escape) view.updateOptions({ tabFocusMode: true });
  });
  view.onDidFocusEditorText(() => view.updateOptions({ tabFocusMode: current().size !== 'page' }));
}

/** A suggestion brings its closing braces along. Typing them as well must not double them. */
function stepOverBrace(view: editor.IStandaloneCodeEditor): boolean {
  const model = view.getModel();
  const selection = view.getSelection();
  if (!model || !selection?.isEmpty()) return false;
  const cursor = selection.getPosition();
  if (!isAtClosingBrace(model.getValue(), model.getOffsetAt(cursor))) return false;
  view.trigger('keyboard', 'hideSuggestWidget', null);
  view.setPosition(cursor.delta(0, 1));
  return true;
}
