// Monaco's theme, read from the page's colour tokens.
import { editor } from 'monaco-editor/editor';
import { TOKEN_COLOURS } from '../token-styles.ts';

export const THEME = 'flowdeck';

export function designToken(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Monaco takes only six hex digits, and the build shortens a colour to three where it can. */
function hex(name: string): string {
  return designToken(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

export function defineTheme(): void {
  const colour = (role: string, alpha = ''): string => hex(`--color-${role}`) + alpha;
  editor.defineTheme(THEME, {
    base: 'vs',
    inherit: false,
    rules: Object.entries(TOKEN_COLOURS).map(([token, name]) => ({ token, foreground: hex(name) })),
    colors: {
      focusBorder: colour('accent', '00'),
      'editor.background': colour('surface'),
      'editor.foreground': colour('ink'),
      'editor.selectionBackground': colour('accent', '33'),
      'editor.inactiveSelectionBackground': colour('accent', '14'),
      'editorCursor.foreground': colour('ink'),
      'editorLineNumber.foreground': colour('muted', '99'),
      'editorLineNumber.activeForeground': colour('ink-soft'),
      'editorBracketMatch.background': colour('line'),
      'editorBracketMatch.border': colour('line', '00'),
      'editorError.foreground': colour('bad'),
      'editorWarning.foreground': colour('warn-line'),
      'editor.hoverHighlightBackground': colour('accent', '14'),
      'editorHoverWidget.background': colour('surface'),
      'editorHoverWidget.border': colour('line'),
      'editorHoverWidget.foreground': colour('ink-soft'),
      'editorHoverWidget.highlightForeground': colour('accent'),
      'textLink.foreground': colour('accent'),
      'textLink.activeForeground': colour('accent-strong'),
      'editorSuggestWidget.background': colour('surface'),
      'editorSuggestWidget.border': colour('line'),
      'editorSuggestWidget.foreground': colour('ink'),
      'editorSuggestWidget.selectedBackground': colour('accent-soft'),
      'editorSuggestWidget.selectedForeground': colour('ink'),
      'editorSuggestWidget.selectedIconForeground': colour('accent'),
      'editorSuggestWidget.highlightForeground': colour('accent'),
      'editorSuggestWidget.focusHighlightForeground': colour('accent'),
      'list.hoverBackground': colour('sunken'),
      'scrollbarSlider.background': colour('line-strong', '99'),
      'symbolIcon.fieldForeground': colour('type-date'),
      'symbolIcon.methodForeground': colour('type-object'),
      'symbolIcon.propertyForeground': colour('type-date'),
      'symbolIcon.classForeground': colour('family-number'),
      'symbolIcon.variableForeground': colour('family-list'),
    },
  });
}
