// Monaco has one provider for each language, while each field sees other names. This joins the two.
import { type editor, languages } from 'monaco-editor/editor';
import type { Completer, Suggestion } from '#shared/script/editor/suggestion.ts';
import { shorten } from '#shared/values/text.ts';
import { shapeLabel } from '../shape-label.ts';
import { rangeOf } from './range.ts';

const LONGEST_DETAIL = 36;

const KINDS: Readonly<Record<Suggestion['kind'], languages.CompletionItemKind>> = {
  data: languages.CompletionItemKind.Field,
  variable: languages.CompletionItemKind.Variable,
  method: languages.CompletionItemKind.Method,
  keyword: languages.CompletionItemKind.Keyword,
};

const completers = new WeakMap<editor.ITextModel, Completer>();

export function completeWith(model: editor.ITextModel, complete: Completer): void {
  completers.set(model, complete);
}

export const suggestionProvider: languages.CompletionItemProvider = {
  triggerCharacters: ['.', '{', '[', "'", '"'],
  provideCompletionItems(model, position): languages.CompletionList {
    const suggestions = completers.get(model)?.(model.getValue(), model.getOffsetAt(position)) ?? [];
    // Asked again at each key, since what is inserted depends on the text around the cursor.
    return { incomplete: true, suggestions: suggestions.map((each, index) => toItem(each, index, model)) };
  },
};

function toItem(suggestion: Suggestion, index: number, model: editor.ITextModel): languages.CompletionItem {
  const { kind, label, lead = '', insert, tail, shape, signature, help } = suggestion;
  const detail = shape ? shapeLabel(shape) : signature;
  return {
    kind: KINDS[kind],
    label: { label, description: detail && shorten(detail, LONGEST_DETAIL) },
    documentation: help ?? shape?.help,
    range: rangeOf(model, suggestion),
    filterText: lead + label,
    sortText: String(index).padStart(5, '0'),
    ...(tail
      ? {
          insertText: `${escapeSnippet(insert)}$0${escapeSnippet(tail)}`,
          insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
        }
      : { insertText: insert }),
  };
}

function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}
