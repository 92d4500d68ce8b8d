// A formula is a script of one expression on flow data, such as `$.item.delay > 15`, which most scripts in cards are.
// It has no effects, so it can be tried without a frame. Where that meets a decimal, an overflow, a list or a fault,
// it gives up, and the script runs as any other does.
import type { CompiledScript, ScriptCaller, ScriptPlace } from '../../script.ts';
import type { BinaryOperator } from '../syntax/precedence.ts';
import type { Block, Expression, NodeOf } from '../syntax/tree.ts';
import { constantKey, constantSteps } from '../syntax/walks.ts';
import { isInt } from '../values/value.ts';
import { type Scalar, scalarReader } from './flow-data.ts';

/** `undefined` when it gives up. */
type Formula = (caller: ScriptCaller) => Scalar | undefined;

export function withFormula(general: CompiledScript, [only, second]: Block, place: ScriptPlace): CompiledScript {
  const formula = only?.kind === 'expression' && !second ? formulaOf(only.expression, place) : undefined;
  if (!formula) return general;
  return (caller, variables) => {
    const value = formula(caller);
    return value === undefined ? general(caller, variables) : value;
  };
}

function formulaOf(node: Expression, place: ScriptPlace): Formula | undefined {
  switch (node.kind) {
    case 'constant':
      return () => node.value;
    case 'number': {
      const value = constantKey(node);
      return value === undefined ? undefined : () => value;
    }
    case 'property':
    case 'index':
      return scalarReader(constantSteps(node) ?? [], place);
    case 'unary': {
      const operand = node.operator === '!' ? formulaOf(node.operand, place) : undefined;
      return operand && ((caller) => choose(operand(caller), false, true));
    }
    case 'conditional': {
      const [test, whenTrue, whenFalse] = [node.test, node.whenTrue, node.whenFalse].map((part) =>
        formulaOf(part, place),
      );
      return test && whenTrue && whenFalse && ((caller) => choose(test(caller), whenTrue, whenFalse)?.(caller));
    }
    case 'binary':
    case 'logical': {
      const [left, right] = [formulaOf(node.left, place), formulaOf(node.right, place)];
      if (!left || !right) return undefined;
      return node.kind === 'logical' ? logical(node.operator, left, right) : binary(node.operator, left, right);
    }
    default:
      return undefined;
  }
}

/** Of a scalar, Groovy's truth is JavaScript's. */
function choose<T>(test: Scalar | undefined, whenTrue: T, whenFalse: T): T | undefined {
  if (test === undefined) return undefined;
  return test ? whenTrue : whenFalse;
}

function logical(operator: NodeOf<'logical'>['operator'], left: Formula, right: Formula): Formula {
  const decisive = operator !== '&&';
  return (caller) => {
    const first = left(caller);
    if (first === undefined) return undefined;
    if (operator === '?:') return first || right(caller);
    return Boolean(first) === decisive ? decisive : choose(right(caller), true, false);
  };
}

function binary(operator: BinaryOperator, left: Formula, right: Formula): Formula | undefined {
  if (operator === '==' || operator === '!=') {
    const whenSame = operator === '==';
    return (caller) => choose(isSame(left(caller), right(caller)), whenSame, !whenSame);
  }
  if (!['+', '-', '*', '<', '<=', '>', '>='].includes(operator)) return undefined;
  return (caller) => {
    const a = left(caller);
    const b = right(caller);
    return typeof a === 'number' && typeof b === 'number' ? onNumbers(operator, a, b) : undefined;
  };
}

/** Scalars of two types can be equal, as `'a'` and 97 are. */
function isSame(a: Scalar | undefined, b: Scalar | undefined): boolean | undefined {
  if (a === undefined || b === undefined) return undefined;
  return typeof a === typeof b || a === null || b === null ? a === b : undefined;
}

function onNumbers(operator: BinaryOperator, a: number, b: number): Scalar | undefined {
  if (operator === '<') return a < b;
  if (operator === '<=') return a <= b;
  if (operator === '>') return a > b;
  if (operator === '>=') return a >= b;
  const result = operator === '*' ? a * b : a + (operator === '+' ? b : -b);
  return isInt(a) && isInt(b) && isInt(result) ? result | 0 : undefined;
}
