// Reads the closure of a `_filter`, `_findOne` or `_exists` for what SQL may be able to say of it. What does not depend
// on the record is compiled apart, to be worked out once. The closure itself stays, for all that SQL cannot say.

import type { Test } from '../../../records/request.ts';
import type { Context } from '../compiler/context.ts';
import type { Evaluate } from '../compiler/frame.ts';
import { contains } from '../syntax/traverse.ts';
import { constantText, type Expression, isMember, keyNodeOf, type Node, type NodeOf } from '../syntax/tree.ts';

export type Draft =
  | { readonly kind: 'opaque' }
  | { readonly kind: 'value'; readonly value: Evaluate }
  | { readonly kind: 'and' | 'or'; readonly left: Draft; readonly right: Draft }
  | { readonly kind: 'not'; readonly part: Draft }
  | { readonly kind: 'exists'; readonly path: readonly string[]; readonly where: Draft | undefined }
  | {
      readonly kind: 'test';
      readonly path: readonly string[];
      readonly test: Test | 'between' | 'true';
      readonly operands: readonly Evaluate[];
    };

const OPAQUE: Draft = { kind: 'opaque' };
const MIRRORED = new Map<string, Test>(
  Object.entries({ '==': '==', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const),
);
const OPERATORS = new Map<string, readonly [test: Test | 'between', arity: number | undefined, isNegated?: true]>([
  ['_contains', ['contains', 1]],
  ['_notContains', ['contains', 1, true]],
  ['_startsWith', ['startsWith', 1]],
  ['_endsWith', ['endsWith', 1]],
  ['_in', ['in', undefined]],
  ['_between', ['between', 2]],
  ['_blank', ['blank', 0]],
  ['_notBlank', ['blank', 0, true]],
]);
/** Working one of these out early, and only once, changes nothing. */
const PURE = new Set<Node['kind']>([
  'constant',
  'number',
  'template',
  'list',
  'spread',
  'name',
  'flowData',
  'property',
  'index',
  'unary',
  'logical',
  'conditional',
  'binary',
  'typed',
]);

/** @param outer The parameters of the filters around it. */
export function draftOf(closure: NodeOf<'closure'>, context: Context, outer: readonly string[] = []): Draft {
  const [only, second] = closure.body;
  const body = only?.kind === 'exit' ? only.value : only?.kind === 'expression' ? only.expression : undefined;
  const [parameter = { name: 'it' }, another] = closure.parameters ?? [];
  return body && !second && !another ? new Reader(parameter.name, outer, context).read(body) : OPAQUE;
}

class Reader {
  constructor(
    private readonly parameter: string,
    private readonly outer: readonly string[],
    private readonly context: Context,
  ) {}

  read(node: Expression): Draft {
    if (node.kind === 'logical' && node.operator !== '?:') {
      return { kind: node.operator === '&&' ? 'and' : 'or', left: this.read(node.left), right: this.read(node.right) };
    }
    if (node.kind === 'unary' && node.operator === '!') return { kind: 'not', part: this.read(node.operand) };
    if (this.isFixed(node)) return { kind: 'value', value: this.context.expression(node) };
    if (node.kind === 'binary') return this.readComparison(node);
    return node.kind === 'methodCall' ? this.readCall(node) : this.test(node, 'true', []);
  }

  private readComparison({ operator, left, right }: NodeOf<'binary'>): Draft {
    const mirrored = MIRRORED.get(operator === '!=' ? '==' : operator);
    const direct = mirrored && MIRRORED.get(mirrored);
    if (!mirrored || !direct) return OPAQUE;
    const part = this.isFixed(right) ? this.test(left, direct, [right]) : this.test(right, mirrored, [left]);
    return operator === '!=' ? { kind: 'not', part } : part;
  }

  private readCall({ target, name, args, navigation }: NodeOf<'methodCall'>): Draft {
    const method = constantText(name) ?? '';
    const [test, arity = args.length, isNegated = method === '_notExists'] = OPERATORS.get(method) ?? [];
    // With `?.`, a null field gives null, and so fails `_blank` too.
    if (navigation !== 'plain' || arity !== args.length) return OPAQUE;
    const isExists = method === '_exists' || method === '_notExists';
    const part = isExists ? this.readExists(target, args) : test ? this.test(target, test, args) : OPAQUE;
    return isNegated ? { kind: 'not', part } : part;
  }

  private readExists(target: Expression, [closure, second]: readonly Expression[]): Draft {
    const path = this.pathOf(target);
    if (!path?.length || second || (closure && closure.kind !== 'closure')) return OPAQUE;
    return { kind: 'exists', path, where: closure && draftOf(closure, this.context, [...this.outer, this.parameter]) };
  }

  private test(field: Expression, test: Test | 'between' | 'true', operands: readonly Expression[]): Draft {
    const path = this.pathOf(field);
    if (!path?.length || !operands.every((operand) => operand.kind !== 'spread' && this.isFixed(operand)))
      return OPAQUE;
    return { kind: 'test', path, test, operands: operands.map((operand) => this.context.expression(operand)) };
  }

  /** The tokens in `it.owner.name`. */
  private pathOf(node: Expression): readonly string[] | undefined {
    if (node.kind === 'name') return node.name === this.parameter ? [] : undefined;
    if (!isMember(node) || node.navigation === 'spread') return undefined;
    const token = constantText(keyNodeOf(node));
    const before = token === undefined ? undefined : this.pathOf(node.target);
    return before && [...before, token ?? ''];
  }

  private isFixed(expression: Expression): boolean {
    const varies = (node: Node): boolean => {
      if (node.kind === 'name') return node.name === this.parameter || this.outer.includes(node.name);
      // `<<` adds to a list, and an ordering test on null is false only within the closure.
      return !PURE.has(node.kind) || (node.kind === 'binary' && /^[<>]/.test(node.operator));
    };
    return !contains(expression, varies);
  }
}
