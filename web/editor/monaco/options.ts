// Monaco, pared down to a form field or to a plain page of code.
import type { editor } from 'monaco-editor/editor';
import { METRICS, type SurfaceProps } from '../surface.ts';
import { designToken } from './theme.ts';

type Options = editor.IStandaloneEditorConstructionOptions;

const COMMON: Options = {
  fontSize: METRICS.fontSize,
  lineHeight: METRICS.lineHeight,
  padding: { top: METRICS.padding, bottom: METRICS.padding },
  tabSize: 2,
  wordWrap: 'on',
  // With a textarea, the page's shortcuts and the canvas can tell that the user is typing.
  editContext: false,
  fixedOverflowWidgets: true,
  minimap: { enabled: false },
  folding: false,
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: {
    horizontal: 'hidden',
    verticalScrollbarSize: 6,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
  guides: { indentation: false },
  cursorWidth: 1,
  // What is typed key by key is what stands there afterwards.
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoSurround: 'never',
  acceptSuggestionOnCommitCharacter: false,
  acceptSuggestionOnEnter: 'smart',
  quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
  wordBasedSuggestions: 'off',
  parameterHints: { cycle: false },
  renderValidationDecorations: 'on',
  suggestLineHeight: 24,
  suggest: { filterGraceful: false, showWords: false },
};

const FIELD: Options = {
  lineNumbers: 'off',
  lineDecorationsWidth: METRICS.margin,
  wrappingIndent: 'none',
  matchBrackets: 'never',
  tabFocusMode: true,
};

const PAGE: Options = { lineNumbersMinChars: 4, lineDecorationsWidth: 15, matchBrackets: 'near' };

export function optionsFor(size: SurfaceProps['size'], ariaLabel: string, readOnly: boolean): Options {
  const fontFamily = designToken('--font-mono');
  return { ...COMMON, ...(size === 'page' ? PAGE : FIELD), fontFamily, ariaLabel, readOnly, domReadOnly: readOnly };
}
