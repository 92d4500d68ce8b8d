// What is drawn over the text: chips for references, and underlines for faults.
import { editor, MarkerSeverity } from 'monaco-editor/editor';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import { tokenize } from '#shared/script/editor/tokens.ts';
import type { Mark } from '../surface.ts';
import { CHIP_CLASSES } from '../token-styles.ts';
import { rangeOf } from './range.ts';

export function chipsIn(model: editor.ITextModel, syntax: Syntax): editor.IModelDeltaDecoration[] {
  if (syntax !== 'template' && syntax !== 'jsonTemplate') return [];
  return tokenize(model.getValue(), syntax).flatMap((token) => {
    const inlineClassName = CHIP_CLASSES[token.kind];
    return inlineClassName ? [{ range: rangeOf(model, token), options: { inlineClassName } }] : [];
  });
}

export function showMarks(model: editor.ITextModel, marks: readonly Mark[]): void {
  const markers = marks.map(({ line, column, message, severity }): editor.IMarkerData => {
    const { lineNumber, column: start } = model.validatePosition({ lineNumber: line, column });
    const word = /^[\w$.]+|^./.exec(model.getLineContent(lineNumber).slice(start - 1))?.[0];
    return {
      severity: severity === 'warning' ? MarkerSeverity.Warning : MarkerSeverity.Error,
      message,
      startLineNumber: lineNumber,
      endLineNumber: lineNumber,
      // A fault at the end of a line is shown on its last character.
      startColumn: word ? start : Math.max(1, start - 1),
      endColumn: start + (word?.length ?? 0),
    };
  });
  editor.setModelMarkers(model, 'flowdeck', markers);
}
