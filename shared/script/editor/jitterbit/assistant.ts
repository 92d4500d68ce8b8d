// The Jitterbit dialect in the editor. It has no types to infer, so its tokens tell all that there is to know.

import type { Shape, Shapes } from '../../../types/shape.ts';
import { DIALECT_FUNCTIONS, type DialectFunction, findFunction } from '../../jitterbit/catalogue.ts';
import type { Span } from '../../source.ts';
import type { Assistant, CallHelp, Hover, Overload, Suggestion } from '../assistant.ts';
import { codeOf, lineBefore, openCall, wordAround } from '../brackets.ts';
import { callHelp, overloadOf } from '../overloads.ts';
import { callForm, startsAsTyped } from '../suggestions.ts';
import { endsInCode, tokenize } from '../tokens.ts';
import { shapeOfDocument, shapeOfNodePath, stepsAfter } from './node-shapes.ts';

const PATH_SO_FAR = /[\p{L}_][\p{L}\w]*#?\d*\\?\$(?:[\p{L}\w.#$]*[.$])?$/u;
const GLOBAL_SO_FAR = /\$[\p{L}\w.]*$/u;
const GLOBAL = /(?<![\p{L}\w#\\])\\?(\$[\p{L}_][\p{L}\w.]*)/gu;
const WRITTEN_VARIABLE = /(?<![\p{L}\w$.#])[\p{L}_][\p{L}\w]*(?=(?:\[[^\]\n]*\])*\s*[-+*/]?=(?!=))/gu;
const GLOBAL_HELP = 'A global. It lasts for the whole run.';

/** @param fields The card's added fields, which are the script's variables. */
export function jitterbitAssistant(fields: Shapes): Assistant {
  return {
    complete: (text, offset) => complete(text, offset, fields),
    hover: (text, offset) => hover(text, offset, fields),
    callAt,
  };
}

function complete(text: string, offset: number, fields: Shapes): readonly Suggestion[] {
  const span = wordAround(text, offset);
  if (!endsInCode(`${text.slice(0, span.start)}x`, 'jitterbit')) return [];
  const before = lineBefore(text, span.start);
  const typed = text.slice(span.start, offset);
  const document = shapeOfDocument(fields.get('source'));
  const path = PATH_SO_FAR.exec(before)?.[0].replace('\\$', '$');
  if (path !== undefined) return suggestSteps(path, document, span);

  const others = codeOf(`${text.slice(0, span.start)} ${text.slice(span.end)}`, 'jitterbit');
  const global = GLOBAL_SO_FAR.exec(before)?.[0];
  if (global !== undefined) {
    const globals = new Set([...others.matchAll(GLOBAL)].map(([, name = '']) => name));
    const replaced = { start: span.start - global.length, end: span.end };
    globals.delete(global);
    return [...globals].map((label) => ({ ...replaced, kind: 'variable', label, insert: label, type: 'global' }));
  }
  const isTag = /<\/?$/.test(before) && 'trans'.startsWith(typed);
  if (isTag || /\d$/.test(before) || (typed === '' && /[^\s[]$/.test(before))) return [];
  const roots = suggestSteps('', document, span);
  if (typed === '' && before.endsWith('[')) return /[\w\]]\[$/.test(before) ? [] : roots;

  const variables = new Set([...fields.keys(), ...(others.match(WRITTEN_VARIABLE) ?? [])]);
  const hasArguments = /^ *\(/.test(text.slice(span.end));
  return [
    ...[...variables].map((label): Suggestion => {
      return { ...span, kind: 'variable', label, insert: label, shape: fields.get(label) };
    }),
    ...roots,
    ...DIALECT_FUNCTIONS.toSorted((a, b) => (a.name < b.name ? -1 : 1)).map((each) =>
      suggestCall(each, span, hasArguments),
    ),
  ].filter(({ label }) => startsAsTyped(label, typed));
}

/** A repeated node is offered twice: its first instance, and with `#` all of them. */
function suggestSteps(path: string, document: Shape, span: Span): Suggestion[] {
  return [...stepsAfter(path, document)].flatMap(([name, node]) => {
    const isRepeated = node.kind === 'list' && name !== 'json';
    return (isRepeated ? [name, `${name}#`] : [name]).map((step): Suggestion => {
      const label = path === '' ? `${step}$` : step;
      const shape = shapeOfNodePath(path + step, document);
      return { ...span, kind: 'data', label, insert: label, shape, opens: path === '' ? 'suggestions' : undefined };
    });
  });
}

function suggestCall({ name, signature, help }: DialectFunction, span: Span, hasArguments: boolean): Suggestion {
  const parameters = signature.slice(name.length);
  const named = { ...span, kind: 'method', label: name, parameters, insert: name, help } as const;
  return hasArguments ? named : { ...named, ...callForm(name, parameters !== '()') };
}

function overloadsOf(name: string): readonly Overload[] {
  const found = findFunction(name);
  return found ? [overloadOf(found.signature, found.help)] : [];
}

function callAt(text: string, offset: number): CallHelp | undefined {
  const call = openCall(codeOf(text.slice(0, offset), 'jitterbit'), 'jitterbit');
  return call && callHelp(overloadsOf(text.slice(call.start, call.end)), call.argument);
}

function hover(text: string, offset: number, fields: Shapes): Hover | undefined {
  const token = tokenize(text, 'jitterbit').find(({ end }) => end > offset);
  if (!token) return undefined;
  const { start, end } = token.kind === 'plain' ? wordAround(text, offset) : token;
  const name = text.slice(start, end).replace('\\$', '$');
  const value = { kind: 'value', start, end, name } as const;
  switch (token.kind) {
    case 'call':
    case 'keyword': {
      const overloads = overloadsOf(name);
      return overloads.length > 0 ? { kind: 'call', start, end, overloads } : undefined;
    }
    case 'global':
      return { ...value, help: GLOBAL_HELP };
    case 'walk':
      return { ...value, shape: shapeOfNodePath(name, shapeOfDocument(fields.get('source'))) };
    case 'plain':
      return end > offset && fields.has(name) ? { ...value, shape: fields.get(name) } : undefined;
    default:
      return undefined;
  }
}
