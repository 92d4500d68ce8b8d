// Monaco's theme, read from the page's colour tokens.
import { editor } from 'monaco-editor/editor';
import { useTheme } from '../../ui/theme.ts';
import { TOKEN_COLOURS } from '../token-styles.ts';

export const THEME = 'flowdeck';

export function designToken(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Monaco takes only hex digits, and a token has one colour only once it is used on an element. */
function hex(name: string): string {
  const probe = document.head.appendChild(document.createElement('meta'));
  probe.style.color = `var(${name})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
}

export function followTheme(): void {
  defineTheme();
  useTheme.subscribe(defineTheme);
}

/** Editors that are open take it on at once. */
function defineTheme(): void {
  const colour = (role: string, alpha = ''): string => hex(`--color-${role}`) + alpha;
  editor.defineTheme(THEME, {
    base: useTheme.getState().shown === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(TOKEN_COLOURS).map(([token, name]) => ({ token, foreground: hex(name) })),
    colors: {
      focusBorder: colour('accent', '00'),
      'editor.background': colour('surface'),
      'editor.foreground': colour('ink'),
      'editor.selectionBackground': colour('accent', '33'),
      'editor.inactiveSelectionBackground': colour('accent', '14'),
      'editorCursor.foreground': colour('ink'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('ink-soft'),
      'editorBracketMatch.background': colour('line'),
      'editorBracketMatch.border': colour('line', '00'),
      'editorError.foreground': colour('bad'),
      'editorWarning.foreground': colour('warn-line'),
      'editor.hoverHighlightBackground': colour('accent', '14'),
      'editor.findMatchBackground': colour('warn-line', '66'),
      'editor.findMatchHighlightBackground': colour('warn-line', '26'),
      'editorWidget.background': colour('surface'),
      'editorWidget.foreground': colour('ink'),
      'input.background': colour('sunken'),
      'input.foreground': colour('ink'),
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
