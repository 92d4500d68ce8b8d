import type { Step } from '../../../runtime/step.ts';
import { negate, xor } from '../operations/arithmetic.ts';
import { cast, coerce, hasType } from '../operations/conversion.ts';
import { UNARY_METHODS } from '../operations/operators.ts';
import type { Expression, NodeOf } from '../syntax/tree.ts';
import { ArrayClass, ClassValue } from '../values/class-value.ts';
import { ArrayList } from '../values/lists.ts';
import { isNumber } from '../values/numbers.ts';
import { Pattern } from '../values/regex.ts';
import { isText } from '../values/texts.ts';
import { type GroovyValue, isTrue } from '../values/value.ts';
import { compileNewArray } from './arrays.ts';
import { compileAssignment, compileIncrement, compileMultipleAssignment } from './assignments.ts';
import { compileBinary } from './binary.ts';
import { compileCall, compileMethodCall, compileMethodPointer, compileNew } from './calls.ts';
import type { Context } from './context.ts';
import { compileSwitchValue } from './control.ts';
import { compileAllNames, holdsFlowData } from './flow-data.ts';
import { type Evaluate, type Frame, resume, withValue } from './frame.ts';
import { compileClosure } from './functions.ts';
import { compileItems, compileMap, compileNumber, compileTemplate } from './literals.ts';
import { compileMember } from './members.ts';
import { compileName } from './names.ts';

export function compileExpression(node: Expression, context: Context): Evaluate {
  switch (node.kind) {
    case 'constant':
      return () => node.value;
    case 'number':
      return compileNumber(node, '', context);
    case 'template':
      return compileTemplate(node, context);
    case 'list':
      return withValue(compileItems(node.items, context), (items) => new ArrayList(items));
    case 'map':
      return compileMap(node, context);
    case 'spread':
      throw context.unit.source.error('A * can spread a list only into a list or a call.', node.start);
    case 'name':
      return compileName(node, context);
    case 'class': {
      const type = context.unit.imports.typeOf(node.type);
      const value = type.dimensions > 0 ? new ArrayClass(type) : new ClassValue(type.name);
      return () => value;
    }
    case 'flowData':
      return compileAllNames(context);
    case 'property':
    case 'index':
      return compileMember(node, context);
    case 'methodCall':
      return compileMethodCall(node, context);
    case 'call':
      return compileCall(node, context);
    case 'methodPointer':
      return compileMethodPointer(node, context);
    case 'new':
      return compileNew(node, context);
    case 'newArray':
      return compileNewArray(node, context);
    case 'closure':
      return compileClosure(node, context);
    case 'unary':
      return compileUnary(node, context);
    case 'increment':
      return compileIncrement(node, context);
    case 'binary':
      return compileBinary(node, context.expression(node.left), context);
    case 'logical':
      return compileLogical(node, context);
    case 'conditional': {
      const test = context.expression(node.test);
      const [whenTrue, whenFalse] = [context.expression(node.whenTrue), context.expression(node.whenFalse)];
      return withValue(test, (value, frame) => (isTrue(value) ? whenTrue(frame) : whenFalse(frame)));
    }
    case 'typed':
      return compileTyped(node, context);
    case 'assignment':
      return compileAssignment(node, context);
    case 'multipleAssignment':
      return compileMultipleAssignment(node, context);
    case 'switchValue':
      return compileSwitchValue(node, context);
  }
}

function compileUnary({ operator, operand, start }: NodeOf<'unary'>, context: Context): Evaluate {
  if (operator === '-' && operand.kind === 'number') return compileNumber(operand, '-', context);
  const evaluate = context.expression(operand);
  if (operator === '!') return withValue(evaluate, (value) => !isTrue(value));
  const widens = holdsFlowData(operand, context);
  return withValue(evaluate, (value, { execution }) => {
    execution.at = start;
    if (operator === '~' && isText(value)) return Pattern.of(value);
    if (!isNumber(value)) return context.unit.library.invoke(execution, value, UNARY_METHODS[operator], []);
    if (operator === '+') return value;
    return operator === '-' ? negate(value, widens) : xor(value, -1);
  });
}

function compileLogical(node: NodeOf<'logical'>, context: Context): Evaluate {
  const [left, right] = [context.expression(node.left), context.expression(node.right)];
  if (node.operator === '?:') return withValue(left, (value, frame) => (isTrue(value) ? value : right(frame)));
  const decisive = node.operator === '||';
  const goOn = (value: GroovyValue, frame: Frame): Step<boolean> => {
    if (isTrue(value) === decisive) return decisive;
    const other = right(frame);
    return other instanceof Promise ? other.then(isTrue) : isTrue(other);
  };
  // `withValue`, written out so that `goOn` is no call of an unknown function.
  return (frame) => {
    const value = left(frame);
    return value instanceof Promise ? resume(value, frame, goOn) : goOn(value, frame);
  };
}

function compileTyped(node: NodeOf<'typed'>, context: Context): Evaluate {
  const type = context.unit.imports.typeOf(node.type);
  const operand = context.expression(node.operand);
  if (node.operator === 'instanceof') return withValue(operand, (value) => hasType(value, type));
  if (node.operator === '!instanceof') return withValue(operand, (value) => !hasType(value, type));
  const convert = node.operator === 'as' ? coerce : cast;
  return withValue(operand, (value, { execution }) => {
    execution.at = node.type.start;
    return convert(value, type);
  });
}
