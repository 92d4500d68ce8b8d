// The tree of a Jitterbit script. Everything in the dialect is an expression, also `If`, `While` and `a; b`.
import type { Span } from '../source.ts';

/** From the loosest to the tightest. */
export const LEVELS = [
  ['||', '|'],
  ['&&', '&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
  ['^'],
] as const;

export type InfixOperator = (typeof LEVELS)[number][number];
/** Those that always work out both sides. */
export type Operator = Exclude<InfixOperator, '||' | '|' | '&&' | '&'>;

interface Fields {
  constant: { value: null | boolean | string };
  number: { text: string };
  array: { items: readonly Node[] };
  variable: { name: string; isGlobal: boolean };
  /** `orders$order#.price` */
  path: { text: string };
  /** Without an index, the place after the last item. */
  index: { target: Node; index: Node | undefined; at: number };
  call: { name: string; args: readonly Node[] };
  unary: { operator: '-' | '!'; operand: Node };
  binary: { operator: InfixOperator; left: Node; right: Node; at: number };
  /** Also `+=` and `++`. After `i++` the expression has the old value. */
  assignment: { target: Node; operator: Operator | undefined; value: Node; givesOld: boolean; at: number };
  sequence: { steps: readonly Node[] };
}

export type Node = { [Kind in keyof Fields]: Span & { readonly kind: Kind } & Readonly<Fields[Kind]> }[keyof Fields];
export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;
