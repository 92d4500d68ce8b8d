import type { Block, NodeOf, Statement } from '../syntax/tree.ts';
import { ExceptionValue, fail, Thrown } from '../values/exceptions.ts';
import { describe, isTrue } from '../values/value.ts';
import { compileAssert } from './assertions.ts';
import { compileDeclaration, compileDestructuring } from './assignments.ts';
import type { Context } from './context.ts';
import { compileForIn, compileLoop, compileSwitch, compileTry } from './control.ts';
import { type Evaluate, Jump, type Run, sequence, withValue } from './frame.ts';

/** A block's value is that of its last statement. */
export function compileStatements(block: Block, context: Context): Run {
  return sequence(block.map((statement) => compileStatement(statement, context)));
}

function compileStatement(node: Statement, context: Context): Run {
  switch (node.kind) {
    case 'expression':
      return context.expression(node.expression);
    case 'block':
      return context.block(node.body);
    case 'declaration':
      return compileDeclaration(node, context);
    case 'destructuring':
      return compileDestructuring(node, context);
    case 'function':
    case 'import':
      throw context.unit.source.error(`This ${node.kind} must stand at the top level of the script.`, node.start);
    case 'if': {
      const test = context.expression(node.test);
      const [whenTrue, whenFalse] = [context.block(node.whenTrue), context.block(node.whenFalse)];
      return withValue(test, (value, frame) => (isTrue(value) ? whenTrue(frame) : whenFalse(frame)));
    }
    case 'loop':
      return compileLoop(node, context);
    case 'forIn':
      return compileForIn(node, context);
    case 'switch':
      return compileSwitch(node, context);
    case 'try':
      return compileTry(node, context);
    case 'jump': {
      allowJump(node.label ? `${node.keyword} ${node.label}` : node.keyword, node.start, context);
      const jump = new Jump(node.keyword, node.label, null);
      return () => jump;
    }
    case 'exit': {
      allowJump(node.keyword, node.start, context);
      const value: Evaluate = node.value ? context.expression(node.value) : () => null;
      return withValue(value, (result) => new Jump(node.keyword, undefined, result));
    }
    case 'throw':
      return compileThrow(node, context);
    case 'assert':
      return compileAssert(node, context);
  }
}

function allowJump(jump: string, at: number, { jumps, unit }: Context): void {
  if (jumps.includes(jump)) return;
  const hint = /^(?:break|continue)$/.test(jump) ? ' It needs a loop around it, and cannot leave a closure.' : '';
  throw unit.source.error(`"${jump}" has nowhere to go from here.${hint}`, at);
}

function compileThrow({ value, start }: NodeOf<'throw'>, context: Context): Run {
  return withValue(context.expression(value), (exception, { execution }) => {
    execution.at = start;
    if (exception instanceof ExceptionValue) throw new Thrown(exception);
    return fail('GroovyCastException', `Only an exception can be thrown, not ${describe(exception)}.`);
  });
}
