// The keys that act otherwise in a form than in a code editor.
import { type editor, KeyCode, KeyMod } from 'monaco-editor/editor';
import { pastCloser } from '#shared/script/editor/brackets.ts';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import { isAtClosingBrace } from '#shared/script/editor/template/complete.ts';
import type { SurfaceProps } from '../surface.ts';
import { fixAt } from './fixes.ts';
import { rangeOf } from './range.ts';

const FIND_KEYS = [
  KeyMod.CtrlCmd | KeyCode.KeyF,
  KeyMod.CtrlCmd | KeyCode.KeyH,
  KeyMod.CtrlCmd | KeyMod.Alt | KeyCode.KeyF,
  KeyCode.F3,
];

export function bindKeys(view: editor.IStandaloneCodeEditor, current: () => SurfaceProps): void {
  view.onKeyDown((event) => {
    const { size, breaksLines, syntax } = current();
    const { key } = event.browserEvent;
    const isBareEnter = event.keyCode === KeyCode.Enter && !event.shiftKey;
    // This keeps the line break out; Monaco still gets the key, to take a suggestion with.
    if (isBareEnter && size === 'line' && !breaksLines) event.preventDefault();
    if ((key === '}' || key === ')') && stepOver(key, view, syntax)) event.preventDefault();
    if (event.equals(KeyMod.CtrlCmd | KeyCode.Period)) fixAt(view, view.getPosition());
    // A field has no room for the box that finds and replaces, so these keys stay the browser's.
    if (size !== 'page' && FIND_KEYS.some((keys) => event.equals(keys))) event.stopPropagation();
    // On a page Tab indents, so Escape and then Tab is the way out.
    if (event.keyCode === KeyCode.Escape) view.updateOptions({ tabFocusMode: true });
  });
  view.onDidFocusEditorText(() => view.updateOptions({ tabFocusMode: current().size !== 'page' }));
}

/** A suggestion brings its closing brackets along. Typing them as well must not double them. */
function stepOver(closer: string, view: editor.IStandaloneCodeEditor, syntax: Syntax): boolean {
  const model = view.getModel();
  const selection = view.getSelection();
  if (!model || !selection?.isEmpty()) return false;
  const text = model.getValue();
  const offset = model.getOffsetAt(selection.getPosition());
  const past = offsetPast(closer, text, offset, syntax);
  if (past === undefined) return false;
  view.trigger('keyboard', 'hideSuggestWidget', null);
  view.setPosition(model.getPositionAt(past));
  // The user has typed the space of ` }` as well.
  if (text.startsWith('  ', offset - 1)) {
    view.executeEdits('keyboard', [{ range: rangeOf(model, { start: offset, end: offset + 1 }), text: '' }]);
  }
  return true;
}

function offsetPast(closer: string, text: string, offset: number, syntax: Syntax): number | undefined {
  if (syntax === 'groovy' || syntax === 'jitterbit') return pastCloser(text, offset, closer, syntax);
  return syntax !== 'json' && closer === '}' && isAtClosingBrace(text, offset) ? offset + 1 : undefined;
}
