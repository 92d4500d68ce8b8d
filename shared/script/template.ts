// Templates: text with {{path}} references in it.
import { RunError } from '../runtime/errors.ts';
import { formatPath, type Path, parsePath } from '../values/path.ts';

export interface TemplateReference {
  /** Never empty. */
  readonly path: Path;
  /** Offsets in the source, with the braces. */
  readonly start: number;
  readonly end: number;
}

/** Literal text, with its escapes resolved, or a reference. */
export type TemplatePart = string | TemplateReference;

/** @throws RunError when braces are left open or hold no path. */
export function parseTemplate(source: string): readonly TemplatePart[] {
  const parts: TemplatePart[] = [];
  let literal = '';
  let at = 0;
  for (let start = source.indexOf('{{'); start >= 0; start = source.indexOf('{{', at)) {
    if (source[start - 1] === '\\') {
      literal += `${source.slice(at, start - 1)}{{`;
      at = start + 2;
      continue;
    }
    const reference = readReference(source, start);
    literal += source.slice(at, start);
    if (literal) parts.push(literal);
    parts.push(reference);
    literal = '';
    at = reference.end;
  }
  literal += source.slice(at);
  if (literal) parts.push(literal);
  return parts;
}

function readReference(source: string, start: number): TemplateReference {
  const close = source.indexOf('}}', start + 2);
  if (close < 0) {
    throw new RunError(`The {{ at character ${start + 1} is never closed. Write \\{{ for the braces themselves.`);
  }
  const path = parsePath(source.slice(start + 2, close).trim());
  if (path.length === 0) throw new RunError(`The {{ }} at character ${start + 1} names no value.`);
  return { path, start, end: close + 2 };
}

/** The reference of a template that is nothing else, and so gives the value itself. */
export function loneReference(parts: readonly TemplatePart[]): TemplateReference | undefined {
  const [first] = parts;
  return parts.length === 1 && typeof first === 'object' ? first : undefined;
}

export function templateFor(path: Path): string {
  return `{{${formatPath(path)}}}`;
}

/** The template that gives this very text. */
export function literalTemplate(text: string): string {
  return text.replaceAll('{{', '\\{{');
}
