// How a call is offered: with parentheses, with a closure, or in both ways.

import type { Method } from '../../groovy/operations/method.ts';
import type { Span } from '../../source.ts';
import type { Suggestion } from '../assistant.ts';
import { callForm } from '../suggestions.ts';
import { resultLabel } from './labels.ts';
import { type Family, loopsOverItems } from './methods.ts';

type Form = Pick<Suggestion, 'parameters' | 'insert' | 'tail' | 'opens'>;

/** Without a closure these go by Groovy truth, which is seldom what is wanted. */
const WANT_CLOSURES = new Set(['any', 'collect', 'collectEntries', 'every', 'find', 'findAll']);

/** @param hasArguments Whether brackets follow the name already. */
export function suggestCalls({ name, methods, self }: Family, span: Span, hasArguments: boolean): Suggestion[] {
  const suggest = (method: Method, form: Form): Suggestion => ({
    ...span,
    ...(hasArguments ? { parameters: form.parameters, insert: name } : form),
    kind: 'method',
    label: name,
    type: resultLabel(method.declared.result, self),
    help: method.help,
  });
  const calls = methods.filter(({ isConstant }) => !isConstant);
  const withClosure = calls.find(takesLoneClosure);
  const plain = calls.filter((method) => !takesLoneClosure(method) || isBare(method));
  const inParentheses = withClosure && WANT_CLOSURES.has(name) ? undefined : (plain.find(isBare) ?? plain[0]);
  const ofClosure = withClosure ? [suggest(withClosure, closureForm(withClosure, self))] : [];
  const ofParentheses = inParentheses ? [suggest(inParentheses, parenthesesForm(inParentheses, !!withClosure))] : [];
  return inParentheses && isBare(inParentheses) ? [...ofParentheses, ...ofClosure] : [...ofClosure, ...ofParentheses];
}

function takesLoneClosure({ declared: { parameters } }: Method): boolean {
  return parameters.length === 1 && parameters[0]?.type === 'Closure';
}

/** Whether it can be called with no argument. */
export function isBare({ declared: { parameters } }: Method): boolean {
  return parameters.every(({ isOptional }) => isOptional);
}

function parenthesesForm(method: Method, hasClosureForm: boolean): Form {
  const { name, arity, declared } = method;
  const takesArguments = arity > 0 && !(hasClosureForm && isBare(method));
  return { parameters: takesArguments ? declared.shown : '()', ...callForm(name, takesArguments) };
}

function closureForm(method: Method, self: string): Form {
  const names = closureParameters(method, self);
  const start = names.length > 1 ? `${names.join(', ')} -> ` : names.join('');
  return { parameters: ' { … }', insert: `${method.name} { ${start}`, tail: ' }' };
}

function closureParameters(method: Method, self: string): readonly string[] {
  const { passes = [[]], passesSpare = false } = method.declared.parameters[0] ?? {};
  const count = passes.length - Number(passesSpare);
  const item = self.endsWith('Map') && loopsOverItems(method) ? ['key', 'value'] : ['item'];
  if (method.name.endsWith('WithIndex')) return [...item, 'index'];
  if (count === 1) return item.length > 1 ? item : ['it'];
  return ['a', 'b', 'c'].slice(0, count);
}
