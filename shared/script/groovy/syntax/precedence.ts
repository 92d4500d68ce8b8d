// How tightly each operator binds, loosest first.

const LEVELS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '<=>', '===', '!==', '=~', '==~'],
  ['<', '<=', '>', '>=', 'in', '!in'],
  ['instanceof', '!instanceof', 'as'],
  ['<<', '>>', '>>>', '..', '..<', '<..', '<..<'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
] as const;

export type InfixOperator = (typeof LEVELS)[number][number];
/** Those that take two values, and always work out both. */
export type BinaryOperator = Exclude<InfixOperator, '||' | '&&' | 'instanceof' | '!instanceof' | 'as'>;

export const INFIX: ReadonlyMap<string, { readonly operator: InfixOperator; readonly level: number }> = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, { operator, level }])),
);

/** A sign binds more loosely than `**` alone: `-2 ** 2` is -4. */
export const POWER_LEVEL = LEVELS.length - 1;

const COMPOUND = ['+', '-', '*', '/', '%', '**', '<<', '>>', '>>>', '&', '|', '^'] as const;
export type AssignmentOperator = '=' | '?' | (typeof COMPOUND)[number];

export const ASSIGNMENTS: ReadonlyMap<string, AssignmentOperator> = new Map<string, AssignmentOperator>([
  ['=', '='],
  ['?=', '?'],
  ...COMPOUND.map((operator) => [`${operator}=`, operator] as const),
]);
