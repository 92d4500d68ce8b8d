// Statements. Their order and their conditions play no part: a variable has one type for the whole script.
import type { Block, NodeOf, Statement } from '../syntax/tree.ts';
import { unpack } from './assignments.ts';
import { assignLocal, castTo } from './casts.ts';
import { itemsOf } from './contents.ts';
import { type Context, typeOf } from './context.ts';
import { writeBinding } from './names.ts';
import { callClosure } from './routines.ts';
import { NEVER, NULL, plain, type Type, union, unionOf } from './type.ts';

export function inferBlock(block: Block, context: Context): Type {
  let last = NULL;
  for (const statement of block) last = inferStatement(statement, context);
  return last;
}

function inferStatement(node: Statement, context: Context): Type {
  switch (node.kind) {
    case 'expression':
      return typeOf(node.expression, context);
    case 'block':
      return inferBlock(node.body, context);
    case 'declaration':
      return inferDeclaration(node, context);
    case 'destructuring': {
      const list = typeOf(node.value, context);
      for (const [index, each] of node.variables.entries())
        assignLocal(each, unpack(list, index, each, context), context);
      return list;
    }
    case 'function':
    case 'import':
      return NULL;
    case 'if':
      typeOf(node.test, context);
      return union(inferBlock(node.whenTrue, context), inferBlock(node.whenFalse, context));
    case 'loop':
      inferBlock(node.setUp, context);
      if (node.test) typeOf(node.test, context);
      inferBlock([...node.body, ...node.updates], context);
      return NULL;
    case 'forIn':
      assignLocal(node.variable, itemsOf(typeOf(node.items, context), context.heap), context);
      inferBlock(node.body, context);
      return NULL;
    case 'switch':
      return inferCases(node, context);
    case 'try':
      return inferTry(node, context);
    case 'jump':
      return NEVER;
    case 'exit': {
      const value = node.value ? typeOf(node.value, context) : NULL;
      context.heap.write(context.exits[node.keyword] ?? context.exits.return, value);
      return NEVER;
    }
    case 'throw':
      typeOf(node.value, context);
      return NEVER;
    case 'assert':
      typeOf(node.test, context);
      if (node.message) typeOf(node.message, context);
      return NULL;
  }
}

function inferDeclaration({ variables, isField }: NodeOf<'declaration'>, context: Context): Type {
  let last = NULL;
  for (const variable of variables) {
    const value = variable.value ? typeOf(variable.value, context) : NULL;
    if (isField) writeBinding(variable.name, castTo(variable.type, value, context), context);
    else last = assignLocal(variable, value, context);
  }
  return last;
}

export function inferCases({ subject, cases }: NodeOf<'switch' | 'switchValue'>, context: Context): Type {
  const type = typeOf(subject, context);
  const values = unionOf(cases, ({ tests, body }) => {
    for (const test of tests) callClosure(typeOf(test, context), [type], context);
    // The value before a closing `break` is that of the `switch`.
    return inferBlock(body.at(-1)?.kind === 'jump' ? body.slice(0, -1) : body, context);
  });
  return union(values, NULL);
}

function inferTry({ body, catches, cleanUp }: NodeOf<'try'>, context: Context): Type {
  const tried = inferBlock(body, context);
  const caught = unionOf(catches, (clause) => {
    assignLocal(clause.variable, plain('Throwable'), context);
    return inferBlock(clause.body, context);
  });
  inferBlock(cleanUp, context);
  return union(tried, caught);
}
