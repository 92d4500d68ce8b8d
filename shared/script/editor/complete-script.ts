// Completion in Groovy: the steps of a walk, variables, keywords and library methods.

import { itemOf } from '../../types/join.ts';
import { type Shape, type Shapes, typeOfShape, UNKNOWN } from '../../types/shape.ts';
import { stepInto } from '../../types/shape-steps.ts';
import { KEYWORDS } from '../groovy/keywords.ts';
import type { CatalogueEntry } from '../groovy/library/catalogue.ts';
import { escapeText, firstWalkStep, isPlainName, walkStep } from '../walk.ts';
import { entriesOf, methodsFor } from './methods.ts';
import type { Suggestion } from './suggestion.ts';
import { tokenize } from './tokens.ts';

export interface ScriptNames {
  /** `$` */
  readonly root: Shape;
  readonly variables: Shapes;
}

const STEP = /\??\.(\w+)|\??\[\s*(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|([^\]'"]+))\s*\]/g;
/** A name and its steps, at the end of a text. */
const CHAIN = new RegExp(`(?<![\\w.$])(?<start>\\$|[A-Za-z_]\\w*)(?<steps>(?:${STEP.source})*)$`);
const AFTER_DOT = /(?<!\.)[?*]?\.([A-Za-z_]\w*)?$/;
const NEEDS_NO_ARGUMENT = /\((?:(?!Closure)[^,]*\?)?\)$/;
const IN_BRACKET = /\[(['"])([^'"]*)$/;
/** An empty one counts only after a space, or `{` and Enter would take a suggestion. */
const WORD = /(?<![\w$])[A-Za-z_]\w*$|(?<!\S)$/;

export function completeScript(text: string, offset: number, names: ScriptNames): readonly Suggestion[] {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const after = text.slice(offset);
  const isCode = (at: number): boolean => !['string', 'comment'].includes(kindAt(text, at));

  const bracket = IN_BRACKET.exec(before);
  if (bracket && isCode(offset - bracket[0].length)) {
    const [, quote = "'", typed = ''] = bracket;
    const rest = /^[^'"\n]*['"]\]?/.exec(after)?.[0] ?? '';
    const span = { start: offset - typed.length, end: offset + (rest.endsWith(']') ? rest.length : 0) };
    return [...receiverOf(before.slice(0, bracket.index), names).fields].map(([label, shape]) => ({
      ...span,
      kind: 'data',
      label,
      insert: `${escapeText(label, quote)}${quote}]`,
      shape,
    }));
  }
  if (offset > 0 && !isCode(offset - 1)) return [];

  const end = offset + (/^\w*/.exec(after)?.[0].length ?? 0);
  const dot = AFTER_DOT.exec(before);
  if (dot) {
    const receiver = before.slice(0, dot.index);
    if (/(?<![\w.])\d+$/.test(receiver) && !dot[1]) return [];
    const span = { start: offset - (dot[1]?.length ?? 0), end };
    const statics = entriesOf(/(?<![\w.])[A-Z]\w*$/.exec(receiver) ?? []);
    if (statics.length > 0) return statics.map((entry) => suggestMethod(entry, span, text));
    return completeMember(receiverOf(receiver, names), dot[0].replace(/\w+$/, ''), span, text, names);
  }
  const word = WORD.exec(before)?.[0];
  return word === undefined ? [] : completeWord(word, { start: offset - word.length, end }, text, names.variables);
}

type Span = Pick<Suggestion, 'start' | 'end'>;

function completeMember(receiver: Shape, dot: string, span: Span, text: string, names: ScriptNames): Suggestion[] {
  const isRoot = receiver === names.root;
  const isSpread = dot === '*.';
  const subject = isSpread ? itemOf(receiver) : receiver;
  const fields = [...subject.fields].map(([label, shape]): Suggestion => {
    const field = { ...span, kind: 'data', label, insert: label, shape } as const;
    if (isPlainName(label)) return field;
    if (isSpread) return { ...field, insert: `'${escapeText(label, "'")}'` };
    const insert = isRoot ? firstWalkStep(label) : walkStep(label);
    return { ...field, start: span.start - dot.length, lead: dot, insert };
  });
  if (isRoot) return fields;
  return [...fields, ...methodsFor(typeOfShape(subject)).map((entry) => suggestMethod(entry, span, text))];
}

function suggestMethod({ name, signature, help }: CatalogueEntry, span: Span, text: string): Suggestion {
  const needsBrackets = NEEDS_NO_ARGUMENT.test(signature) && !/^\s*[({]/.test(text.slice(span.end));
  return { ...span, kind: 'method', label: name, insert: needsBrackets ? `${name}()` : name, signature, help };
}

function completeWord(typed: string, span: Span, text: string, variables: Shapes): Suggestion[] {
  const others = `${text.slice(0, span.start)} ${text.slice(span.end)}`;
  const declared = [...others.matchAll(/\b(?:def|var)\s+(\w+)|(\w+)\s*(?=->|,\s*\w+\s*->|\sin\s)/g)];
  const locals = declared.map(([, variable, parameter]) => variable ?? parameter ?? 'it');
  const names = new Set([...variables.keys(), ...locals, ...(others.includes('{') ? ['it'] : [])]);
  const suggest = (kind: Suggestion['kind'], label: string): Suggestion => {
    return { ...span, kind, label, insert: label, shape: variables.get(label) };
  };
  // Enter takes a suggestion, so a short name of the user's own must not bring up a keyword.
  const keywords = typed.length === 1 ? [] : KEYWORDS;
  return [
    ...[...names].filter(isPlainName).map((name) => suggest('variable', name)),
    ...keywords.map((keyword) => suggest('keyword', keyword)),
  ].filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
}

/** The shape of the expression that a text ends in, where that is a chain of steps from `$` or a variable. */
function receiverOf(text: string, { root, variables }: ScriptNames): Shape {
  const { start, steps = '' } = CHAIN.exec(text)?.groups ?? {};
  let shape = (start === '$' ? root : variables.get(start ?? '')) ?? UNKNOWN;
  for (const [, name, single, double, computed] of steps.matchAll(STEP)) {
    const key = name ?? (single ?? double)?.replace(/\\(.)/g, '$1');
    if (key !== undefined) shape = stepInto(shape, key);
    else shape = /^\d+$/.test(computed ?? '') ? stepInto(shape, computed ?? '') : itemOf(shape);
  }
  return shape;
}

function kindAt(text: string, offset: number): string {
  return tokenize(text.slice(0, offset + 1), 'groovy').at(-1)?.kind ?? 'plain';
}
