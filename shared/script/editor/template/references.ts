// The references in a template's text, one by one, so that a broken one does not hide the others.

import { type Path, pathIn } from '../../../values/path.ts';
import type { Span } from '../../source.ts';

/** The span of a sound one is its path; that of a broken one takes in the braces. */
export interface WrittenReference extends Span {
  /** `undefined` if it is broken. */
  readonly path: Path | undefined;
}

const REFERENCE = /(?<!\\)\{\{(?:((?:(?!\{\{).)*?)\}\}|[^\s{"]*)/g;

export function referencesIn(text: string): readonly WrittenReference[] {
  return [...text.matchAll(REFERENCE)].map(({ 0: whole, 1: inside = '', index }) => {
    const written = inside.trim();
    const path = written === '' ? undefined : pathIn(written);
    if (!path) return { path, start: index, end: index + whole.length };
    const start = index + '{{'.length + inside.indexOf(written);
    return { path, start, end: start + written.length };
  });
}
