// What is drawn over the text: chips for references, underlines for faults, and the line where a run failed.
import { editor, MarkerSeverity, Range } from 'monaco-editor/editor';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import { tokenize } from '#shared/script/editor/tokens.ts';
import { stretchAt } from '#shared/script/editor/underline.ts';
import { shorten } from '#shared/values/text.ts';
import type { Mark, SurfaceProps } from '../surface.ts';
import { CHIP_CLASSES } from '../token-styles.ts';
import { rangeOf } from './range.ts';

const LONGEST_FAILURE = 200;

export function chipsIn(model: editor.ITextModel, syntax: Syntax): editor.IModelDeltaDecoration[] {
  if (syntax !== 'template' && syntax !== 'jsonTemplate') return [];
  return tokenize(model.getValue(), syntax).flatMap((token) => {
    const inlineClassName = CHIP_CLASSES[token.kind];
    return inlineClassName ? [{ range: rangeOf(model, token), options: { inlineClassName } }] : [];
  });
}

export function rangeOfMark(model: editor.ITextModel, { line, column, length }: Mark): Range {
  const start = model.getOffsetAt({ lineNumber: line, column });
  return rangeOf(model, length === undefined ? stretchAt(model.getValue(), start) : { start, end: start + length });
}

export function showMarks(model: editor.ITextModel, marks: readonly Mark[]): void {
  const markers = marks.map((mark): editor.IMarkerData => {
    const severity = mark.severity === 'warning' ? MarkerSeverity.Warning : MarkerSeverity.Error;
    return { ...rangeOfMark(model, mark).toJSON(), severity, message: mark.message };
  });
  editor.setModelMarkers(model, 'flowdeck', markers);
}

/** A field has the message right below it. On a page that could be far away, so there it follows the line. */
export function failedLinesIn(
  model: editor.ITextModel,
  { marks = [], size }: SurfaceProps,
): editor.IModelDeltaDecoration[] {
  return marks.flatMap(({ line, failure }) => {
    if (failure === undefined || line > model.getLineCount()) return [];
    const content = shorten(failure.replace(/\s+/g, ' '), LONGEST_FAILURE);
    const message = {
      content: `  ${content}`,
      inlineClassName: 'failure-message',
      cursorStops: editor.InjectedTextCursorStops.Left,
    };
    const options = { isWholeLine: true, className: 'failed-line', after: size === 'page' ? message : undefined };
    return [{ range: new Range(line, 1, line, model.getLineMaxColumn(line)), options }];
  });
}
