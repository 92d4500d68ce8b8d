// Our languages in Monaco. Colours and suggestions both come from shared/script/completion.
import { languages } from 'monaco-editor/editor';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import { type Modes, tokenizeLine } from '#shared/script/editor/tokens.ts';
import { suggestionProvider } from './suggestions.ts';

const JSON_RULES: languages.LanguageConfiguration = {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
};

const RULES: Readonly<Record<Syntax, languages.LanguageConfiguration>> = {
  groovy: {
    brackets: [...(JSON_RULES.brackets ?? []), ['(', ')']],
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  },
  json: JSON_RULES,
  jsonTemplate: JSON_RULES,
  template: {},
};

class LineState implements languages.IState {
  constructor(readonly modes: Modes) {}

  clone(): LineState {
    return this;
  }

  equals(other: languages.IState): boolean {
    return other instanceof LineState && isSame(this.modes, other.modes);
  }
}

function isSame(a: Modes | undefined, b: Modes | undefined): boolean {
  return a === b || (a?.mode === b?.mode && isSame(a?.outer, b?.outer));
}

function register(syntax: Syntax): void {
  languages.register({ id: syntax });
  languages.setLanguageConfiguration(syntax, { ...RULES[syntax], colorizedBracketPairs: [] });
  languages.registerCompletionItemProvider(syntax, suggestionProvider);
  languages.setTokensProvider(syntax, {
    getInitialState: () => new LineState({ mode: syntax }),
    tokenize(line, state) {
      const { tokens, after } = tokenizeLine(line, state instanceof LineState ? state.modes : { mode: syntax });
      const scopes = tokens.map(({ kind, start }) => ({ scopes: kind, startIndex: start }));
      return { tokens: scopes, endState: new LineState(after) };
    },
  });
}

export function registerLanguages(): void {
  for (const syntax of ['groovy', 'template', 'json', 'jsonTemplate'] as const) register(syntax);
}
