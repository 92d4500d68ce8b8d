// Our languages in Monaco. All that they know comes from shared/script/completion.
import { languages } from 'monaco-editor/editor';
import { SYNTAXES, type Syntax } from '#shared/script/editor/grammars.ts';
import { type Modes, tokenizeLine } from '#shared/script/editor/tokens.ts';
import { fixLinkProvider, registerFixCommand } from './fixes.ts';
import { hoverProvider } from './hovers.ts';
import { signatureProvider } from './signatures.ts';
import { suggestionProvider } from './suggestions.ts';

const JSON_RULES: languages.LanguageConfiguration = {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
};

const SCRIPT_RULES: languages.LanguageConfiguration = {
  brackets: [...(JSON_RULES.brackets ?? []), ['(', ')']],
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
};

const RULES: Readonly<Record<Syntax, languages.LanguageConfiguration>> = {
  groovy: SCRIPT_RULES,
  jitterbit: SCRIPT_RULES,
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
  languages.registerSignatureHelpProvider(syntax, signatureProvider);
  languages.registerHoverProvider(syntax, hoverProvider);
  languages.registerHoverProvider(syntax, fixLinkProvider);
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
  for (const syntax of SYNTAXES) register(syntax);
  registerFixCommand();
}
