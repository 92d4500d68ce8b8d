// `assert test : message`. Scripts catch the error and pass its message on, so that is put together as Groovy does.
import { constantText, type Expression, type NodeOf } from '../syntax/tree.ts';
import { qualifiedName } from '../values/classes.ts';
import { fail } from '../values/exceptions.ts';
import { isTrue, textOf } from '../values/value.ts';
import type { Context, Unit } from './context.ts';
import { type Run, withValue } from './frame.ts';
import { compileItems } from './literals.ts';

const DOTS = { plain: '.', safe: '?.', spread: '*.' };

export function compileAssert({ test, message, start }: NodeOf<'assert'>, context: Context): Run {
  const { unit } = context;
  const written = unit.source.text.slice(test.start, test.end);
  const variables = namesIn(test).filter(({ name }) => !unit.imports.findClass(name));
  const parts = compileItems(message ? [message, ...variables] : [], context);
  const refuse = withValue(parts, ([text = null, ...values], { execution }) => {
    execution.at = start;
    if (!message) return fail('AssertionError', `Assertion failed: ${written}`);
    const shown = variables.map(({ name }, index) => `${name} = ${textOf(values[index] ?? null)}`).join(', ');
    const around = (expression: string): string =>
      `${textOf(text)}. Expression: ${expression}${shown && `. Values: ${shown}`}`;
    return fail('AssertionError', around(spell(test, unit)), around(written));
  });
  return withValue(context.expression(test), (value, frame) => (isTrue(value) ? null : refuse(frame)));
}

/** Groovy shows the variables that are operands, and none that stand deeper. */
function namesIn(node: Expression): NodeOf<'name'>[] {
  if (node.kind === 'name') return [node];
  if (node.kind === 'binary' || node.kind === 'logical') return [node.left, node.right].flatMap(namesIn);
  if (node.kind === 'index') return [node.target, node.index].flatMap(namesIn);
  const isTest = (node.kind === 'unary' || node.kind === 'typed') && /!|instanceof/.test(node.operator);
  return isTest ? namesIn(node.operand) : [];
}

/** Groovy's spelling drops quotes and every `!`, so the user is shown the source instead. */
function spell(node: Expression, unit: Unit): string {
  const inner = (part: Expression): string => spell(part, unit);
  const listed = (parts: readonly Expression[]): string => parts.map(inner).join(', ');
  if (node.kind === 'binary' || node.kind === 'logical')
    return `(${inner(node.left)} ${node.operator} ${inner(node.right)})`;
  if (node.kind === 'typed' && node.operator.endsWith('instanceof')) {
    return `(${inner(node.operand)} ${node.operator} ${qualifiedName(unit.imports.typeOf(node.type).name)})`;
  }
  if (node.kind === 'unary' && node.operator === '!') return inner(node.operand);
  if (node.kind === 'list') return `[${listed(node.items)}]`;
  if (node.kind === 'index') return `${inner(node.target)}[${inner(node.index)}]`;
  if (node.kind === 'call') return `this.${node.name}(${listed(node.args)})`;
  if (node.kind === 'property') return inner(node.target) + DOTS[node.navigation] + inner(node.name);
  if (node.kind === 'methodCall')
    return `${inner(node.target)}${DOTS[node.navigation]}${inner(node.name)}(${listed(node.args)})`;
  return constantText(node) ?? (node.kind === 'name' ? node.name : unit.source.text.slice(node.start, node.end));
}
