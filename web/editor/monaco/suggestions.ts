import { type editor, languages } from 'monaco-editor/editor';
import type { Assistant, Suggestion } from '#shared/script/editor/assistant.ts';
import { shorten } from '#shared/values/text.ts';
import { describedLabel } from '../shape-label.ts';
import { fieldOf } from './fields.ts';
import { rangeOf } from './range.ts';

const LONGEST_DETAIL = 36;

const KINDS: Readonly<Record<Suggestion['kind'], languages.CompletionItemKind>> = {
  data: languages.CompletionItemKind.Field,
  variable: languages.CompletionItemKind.Variable,
  property: languages.CompletionItemKind.Property,
  method: languages.CompletionItemKind.Method,
  class: languages.CompletionItemKind.Class,
  keyword: languages.CompletionItemKind.Keyword,
};

const OPENERS: Readonly<Record<NonNullable<Suggestion['opens']>, languages.Command>> = {
  suggestions: { id: 'editor.action.triggerSuggest', title: 'Suggest' },
  signatures: { id: 'editor.action.triggerParameterHints', title: 'Show parameters' },
};

/** One assistant serves a list for as long as it is open, so that it need not read the script again at each key. */
const askedLast = new WeakMap<editor.ITextModel, Assistant | undefined>();

export const suggestionProvider: languages.CompletionItemProvider = {
  triggerCharacters: ['.', '{', '[', "'", '"', '$'],
  provideCompletionItems(model, position, { triggerKind }): languages.CompletionList {
    const goesOn = triggerKind === languages.CompletionTriggerKind.TriggerForIncompleteCompletions;
    const assistant = goesOn ? askedLast.get(model) : fieldOf(model)?.assistant?.();
    askedLast.set(model, assistant);
    const suggestions = assistant?.complete(model.getValue(), model.getOffsetAt(position)) ?? [];
    // Asked again at each key, since what is inserted depends on the text around the cursor.
    return { incomplete: true, suggestions: suggestions.map((each, index) => toItem(each, index, model)) };
  },
};

function toItem(suggestion: Suggestion, index: number, model: editor.ITextModel): languages.CompletionItem {
  const { kind, label, parameters, lead = '', insert, tail, opens, shape, help } = suggestion;
  const description = describedLabel(suggestion);
  return {
    kind: KINDS[kind],
    label: { label, detail: parameters, description: description && shorten(description, LONGEST_DETAIL) },
    documentation: help ?? shape?.help,
    range: rangeOf(model, suggestion),
    filterText: lead + label,
    sortText: String(index).padStart(5, '0'),
    command: opens && OPENERS[opens],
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
