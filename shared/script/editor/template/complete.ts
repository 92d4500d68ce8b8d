// Completion in the path grammar: inside {{ }}, and in a `path` input.

import type { Shape } from '../../../types/shape.ts';
import { shapeAt, stepsFrom } from '../../../types/shape-steps.ts';
import { formatPath, pathIn } from '../../../values/path.ts';
import type { Suggestion } from '../assistant.ts';
import { lineBefore } from '../brackets.ts';

const OPEN_REFERENCE = /(?<!\\)\{\{\s*((?:(?!\{\{|\}\}).)*)$/;
const REST_OF_REFERENCE = /^[^{}"\n]*\}\}/;
/** The step that is being typed, in brackets or bare. */
const LAST_STEP = /(?:(\.?\[)[^\]]*|[^.[\]]*)$/;

export function completeTemplate(text: string, offset: number, root: Shape): readonly Suggestion[] {
  const typed = openReference(text, offset);
  if (typed === undefined) return [];
  const rest = REST_OF_REFERENCE.exec(text.slice(offset))?.[0].slice(0, -2);
  const suggestions = completeStep(typed, rest ?? '', offset, root);
  if (rest !== undefined) return suggestions;
  // The braces are closed for the user, with the cursor left inside them where the path may go on.
  return suggestions.map((each) =>
    each.shape && stepsFrom(each.shape).size > 0 ? { ...each, tail: '}}' } : { ...each, insert: `${each.insert}}}` },
  );
}

/** @param subject What the path leads into. */
export function completePath(text: string, offset: number, subject: Shape): readonly Suggestion[] {
  const suggestions = completeStep(text.slice(0, offset), text.slice(offset), offset, subject);
  // A finished step is not offered, so that Tab moves on.
  return suggestions.some(({ start, end, insert }) => text.slice(start, end) === insert) ? [] : suggestions;
}

/** Whether a `}` typed here would only repeat one that already closes the reference. */
export function isAtClosingBrace(text: string, offset: number): boolean {
  const closesAt = (at: number): boolean => text.startsWith('}}', at) && openReference(text, at) !== undefined;
  return closesAt(offset) || (offset > 0 && closesAt(offset - 1));
}

function openReference(text: string, offset: number): string | undefined {
  const typed = OPEN_REFERENCE.exec(lineBefore(text, offset))?.[1];
  return typed?.endsWith('}') ? undefined : typed;
}

function completeStep(before: string, after: string, offset: number, from: Shape): readonly Suggestion[] {
  const [step = '', bracket] = LAST_STEP.exec(before) ?? [];
  const walked = before.slice(0, before.length - step.length);
  if (!bracket && walked.endsWith(']')) return [];
  const path = pathIn(walked.replace(/\.$/, ''));
  if (!path) return [];
  const restOfStep = (bracket ? /^[^\]]*\]/ : /^[^.[]*/).exec(after)?.[0].trimEnd() ?? '';
  return [...stepsFrom(shapeAt(from, path))].map(([name, shape]) => ({
    kind: 'data',
    label: name,
    start: offset - step.length,
    end: offset + restOfStep.length,
    lead: bracket,
    insert: bracket ? `${bracket}${name}]` : formatPath([name]),
    shape,
  }));
}
