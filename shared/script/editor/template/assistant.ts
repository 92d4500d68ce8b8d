import type { Shape } from '../../../types/shape.ts';
import { shapeAt } from '../../../types/shape-steps.ts';
import { formatPath, pathIn } from '../../../values/path.ts';
import type { Span } from '../../source.ts';
import type { Assistant, Hover } from '../assistant.ts';
import { completePath, completeTemplate } from './complete.ts';
import { referencesIn } from './references.ts';

/** @param subject For a `path` input, what it leads into. Such an input may be a template all the same. */
export function templateAssistant(root: Shape, subject?: Shape): Assistant {
  const isBare = (text: string): boolean => !text.includes('{');
  return {
    complete: (text, offset) =>
      subject && isBare(text) ? completePath(text, offset, subject) : completeTemplate(text, offset, root),
    hover(text, offset): Hover | undefined {
      if (subject && isBare(text)) return hoverOnPath(text, { start: 0, end: text.length }, offset, subject);
      const reference = referencesIn(text).find(({ path, start, end }) => path && start <= offset && offset < end);
      return reference && hoverOnPath(text, reference, offset, root);
    },
    callAt: () => undefined,
  };
}

/** Tells of the path up to the step under the pointer. */
function hoverOnPath(text: string, { start, end }: Span, offset: number, from: Shape): Hover | undefined {
  const steps = [...text.slice(start, end).matchAll(/\[.*?\](?=$|[.[])|[^.[]+/g)];
  const stepEnd = steps.map(({ 0: step, index }) => start + index + step.length).find((each) => each > offset);
  const path = stepEnd === undefined ? undefined : pathIn(text.slice(start, stepEnd));
  if (!path || stepEnd === undefined) return undefined;
  return { kind: 'value', start, end: stepEnd, name: formatPath(path), shape: shapeAt(from, path) };
}
