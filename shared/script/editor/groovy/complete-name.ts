// What a bare name can be: a variable, a function, a class or a keyword.

import type { Shapes } from '../../../types/shape.ts';
import { KEYWORDS } from '../../groovy/keywords.ts';
import { LIBRARY } from '../../groovy/library/library.ts';
import type { NodeOf } from '../../groovy/syntax/tree.ts';
import { CLASS_NAMES, type ClassName, qualifiedName } from '../../groovy/values/classes.ts';
import type { Span } from '../../source.ts';
import type { Suggestion } from '../assistant.ts';
import { callForm, startsAsTyped } from '../suggestions.ts';
import type { Inspection } from './inspection.ts';
import { familiesIn } from './methods.ts';
import { suggestCalls } from './suggest-call.ts';

export interface NamePlace {
  readonly span: Span;
  readonly typed: string;
  readonly hasArguments: boolean;
}

/** @param given The card's own variables, for a script that could not be read. */
export function completeName(inspection: Inspection | undefined, given: Shapes, place: NamePlace): Suggestion[] {
  const { span, typed, hasArguments } = place;
  const fits = (label: string): boolean => startsAsTyped(label, typed);
  const variables = inspection
    ? [...inspection.variablesAt(span.start)].flatMap(([label, type]) =>
        fits(label) ? [{ label, ...inspection.describe(type) }] : [],
      )
    : [...given].map(([label, shape]) => ({ label, shape }));
  const own = [
    ...variables.map((each): Suggestion => ({ ...span, ...each, kind: 'variable', insert: each.label })),
    ...[...(inspection?.outline.functions.values() ?? [])].flat().map((node) => suggestFunction(node, place)),
  ];
  // Enter takes a suggestion, so a short name of the user's own must not bring up the library.
  if (typed.length === 1 && !/^[A-Z]/.test(typed)) return own.filter(({ label }) => fits(label));

  const builtIn = [
    ...KEYWORDS.map((label): Suggestion => ({ ...span, kind: 'keyword', label, insert: label })),
    ...CLASS_NAMES.toSorted().map((name) => suggestClass(name, span)),
    ...familiesIn(LIBRARY.staticsOf('global'), 'Object').flatMap((family) => suggestCalls(family, span, hasArguments)),
  ];
  return [...own.filter(({ label }) => fits(label)), ...builtIn.filter(({ label }) => label.startsWith(typed))];
}

/** After `new`. */
export function completeConstructor({ span, hasArguments }: NamePlace): Suggestion[] {
  return CLASS_NAMES.toSorted().flatMap((name): Suggestion[] => {
    const rows = LIBRARY.staticsOf(name).get('new');
    if (!rows || hasArguments) return rows ? [suggestClass(name, span)] : [];
    const call = callForm(
      name,
      rows.some(({ arity }) => arity > 0),
    );
    return [{ ...suggestClass(name, span), ...call, help: rows[0]?.help }];
  });
}

function suggestClass(name: ClassName, span: Span): Suggestion {
  return { ...span, kind: 'class', label: name, insert: name, type: qualifiedName(name).replace(/\.?\w+$/, '') };
}

function suggestFunction(node: NodeOf<'function'>, { span, hasArguments }: NamePlace): Suggestion {
  const { name } = node;
  const named = { ...span, kind: 'method', label: name, parameters: parametersOf(node), insert: name } as const;
  return hasArguments ? named : { ...named, ...callForm(name, node.parameters.length > 0) };
}

/** As the library's rows show theirs. */
export function parametersOf({ parameters }: NodeOf<'function'>): string {
  const shown = parameters.map(({ name, type, value, takesRest }) =>
    `${type?.name ?? ''}${takesRest ? '...' : ''} ${name}${value ? '?' : ''}`.trim(),
  );
  return `(${shown.join(', ')})`;
}
