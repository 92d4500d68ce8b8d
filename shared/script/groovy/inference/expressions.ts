import type { Expression, NodeOf } from '../syntax/tree.ts';
import { inferAssignment, inferIncrement, inferMultipleAssignment } from './assignments.ts';
import { inferCall, inferMethodCall, inferMethodPointer, inferNew } from './calls.ts';
import { castTo } from './casts.ts';
import { type Context, typeOf } from './context.ts';
import { inferLiteral } from './literals.ts';
import { inferMember } from './members.ts';
import { readName } from './names.ts';
import { inferUnary, operate } from './operators.ts';
import { routineOf } from './routines.ts';
import { inferCases } from './statements.ts';
import { BOOLEAN, classType, NULL, NUMBER, plain, STRING, type Type, union, withoutNull } from './type.ts';

export function inferExpression(node: Expression, context: Context): Type {
  const { heap, unit } = context;
  switch (node.kind) {
    case 'constant':
      if (node.value === null) return NULL;
      return typeof node.value === 'string' ? (unit.forms?.typeOfText(node.value) ?? STRING) : BOOLEAN;
    case 'number':
      return NUMBER;
    case 'template':
      for (const part of node.parts) if (typeof part !== 'string') typeOf(part, context);
      return STRING;
    case 'list':
    case 'map':
      return inferLiteral(node, context);
    case 'spread':
      return typeOf(node.operand, context);
    case 'name':
      return readName(node, context);
    case 'class':
      return classType(node.type.dimensions > 0 ? 'Array' : unit.outline.imports.typeOf(node.type).name);
    case 'flowData':
      heap.escape([unit.flowData]);
      return plain('Map');
    case 'property':
    case 'index':
      return inferMember(node, context);
    case 'methodCall':
      return inferMethodCall(node, context);
    case 'call':
      return inferCall(node, node.name, context);
    case 'methodPointer':
      return inferMethodPointer(node, context);
    case 'new':
      return inferNew(node, context);
    case 'newArray':
      for (const part of [...node.sizes, ...node.items]) heap.escape(typeOf(part, context));
      return plain('Array');
    case 'closure':
      return [routineOf(node, context.delegates, unit)];
    case 'unary':
      return inferUnary(node, context);
    case 'increment':
      return inferIncrement(node, context);
    case 'binary':
      return operate(node.operator, typeOf(node.left, context), typeOf(node.right, context), node, context);
    case 'logical': {
      const either = union(withoutNull(typeOf(node.left, context)), typeOf(node.right, context));
      return node.operator === '?:' ? either : BOOLEAN;
    }
    case 'conditional':
      typeOf(node.test, context);
      return union(typeOf(node.whenTrue, context), typeOf(node.whenFalse, context));
    case 'typed': {
      const operand = typeOf(node.operand, context);
      return node.operator.endsWith('instanceof') ? BOOLEAN : castTo(node.type, operand, context);
    }
    case 'assignment':
      return inferAssignment(node, context);
    case 'multipleAssignment':
      return inferMultipleAssignment(node, context);
    case 'switchValue':
      return inferSwitchValue(node, context);
  }
}

function inferSwitchValue(node: NodeOf<'switchValue'>, context: Context): Type {
  const yielded = context.unit.cellOf(node);
  const last = inferCases(node, { ...context, exits: { ...context.exits, yield: yielded } });
  return union(context.heap.read(yielded), last);
}
