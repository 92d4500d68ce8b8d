// Where in a field's text its faults lie. A script's have positions. A template's are found by their reference, since
// the checker reads the value and not the text that it was typed as.

import type { Problem } from '#shared/check/problem.ts';
import { referencesIn } from '#shared/script/editor/template/references.ts';
import type { Span } from '#shared/script/source.ts';
import { sameContent } from '#shared/values/compare.ts';
import type { Mark } from '../../../editor/surface.ts';
import { positionAt } from '../../../editor/text-places.ts';

export type Fault = Pick<Problem, 'severity' | 'message' | 'line' | 'column'> &
  Partial<Pick<Problem, 'key' | 'field' | 'fix' | 'reference'>> &
  Pick<Mark, 'failure'>;

export type PlacedFault = Omit<Mark, 'fix'> & { readonly fault: Fault };

export function placeFaults(faults: readonly Fault[], text: string, isTemplate: boolean): readonly PlacedFault[] {
  return faults.flatMap((fault): PlacedFault[] => {
    const { message, severity, line, column = 1, failure } = fault;
    const mark = { fault, severity, message: withoutPosition(message), failure: failure && withoutPosition(failure) };
    if (line !== undefined) return [{ ...mark, line, column }];
    const spans = isTemplate && failure === undefined ? spansOf(fault, text) : [];
    return spans.map(({ start, end }) => ({ ...mark, ...positionAt(text, start), length: end - start }));
  });
}

/** A mark stands at its line and column, and need not name them. */
function withoutPosition(message: string): string {
  return message.replace(/ \(line \d+, column \d+\)(?=\.(?:$| Did you mean))/, '');
}

function spansOf({ reference, severity, fix }: Fault, text: string): readonly Span[] {
  const written = referencesIn(text);
  if (reference) return written.filter(({ path }) => path && sameContent(path, reference));
  const broken = written.find(({ path }) => !path);
  if (broken && severity === 'error') return [broken];
  // Such as a misspelt path or choice: the fix replaces all of it.
  return fix?.kind === 'set input' && /^.+$/.test(text) ? [{ start: 0, end: text.length }] : [];
}
