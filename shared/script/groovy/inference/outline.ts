// What inference needs of a script that no data changes. It is worked out once for each parse.

import type { Source, Span } from '../../source.ts';
import { Imports } from '../compiler/imports.ts';
import type { Library } from '../operations/dispatch.ts';
import { assignedNames, childrenOf } from '../syntax/traverse.ts';
import {
  type Block,
  constantText,
  isThis,
  type Node,
  type NodeOf,
  type Parameter,
  type Variable,
} from '../syntax/tree.ts';

type RoutineNode = NodeOf<'closure' | 'function'>;

interface Scope {
  readonly parent: Scope | undefined;
  readonly variables: Map<string, Variable>;
  readonly end: number;
}

const PROBES = new Set(['containsKey', 'contains']);

export class Outline {
  readonly imports: Imports;
  readonly functions = new Map<string, NodeOf<'function'>[]>();
  /** The statements that run, without imports and functions. */
  readonly body: Block;
  /** The names that the script gives a value without declaring them. */
  readonly assigned: ReadonlySet<string>;
  /** The declaration that a name, or a call without a receiver, refers to. */
  readonly locals = new Map<Node, Variable>();
  /** Where each declaration can be seen. */
  readonly reaches = new Map<Variable, Span>();
  /** The keys that the script asks about before it reads them. */
  readonly probedKeys = new Set<string>();
  /** Whether it asks for the class of a value, and so may read what only some values have. */
  testsClasses = false;
  private readonly implicitParameters = new Map<RoutineNode, readonly Parameter[]>();

  constructor(
    tree: Block,
    readonly source: Source,
    readonly library: Library,
  ) {
    this.imports = new Imports(source, library);
    this.assigned = new Set(tree.flatMap(assignedNames));
    this.body = tree.filter(({ kind }) => kind !== 'import' && kind !== 'function');
    for (const node of tree) {
      if (node.kind === 'import') this.imports.add(node);
      if (node.kind === 'function') this.functions.set(node.name, [...(this.functions.get(node.name) ?? []), node]);
    }
    this.visitAll(tree, inner(undefined, source.text.length));
  }

  parametersOf(node: RoutineNode): readonly Parameter[] {
    return node.parameters ?? this.implicitParameters.get(node) ?? [];
  }

  /** All of them, but for the imports. */
  nodes(): readonly Node[] {
    const withAllBelow = (node: Node): readonly Node[] => [node, ...childrenOf(node).flatMap(withAllBelow)];
    return [...this.body, ...[...this.functions.values()].flat()].flatMap(withAllBelow);
  }

  /** The declarations that can be seen from an offset, in the order of the source. */
  localsAt(offset: number): readonly Variable[] {
    return [...this.reaches].flatMap(([local, { start, end }]) => (start <= offset && offset <= end ? [local] : []));
  }

  private visitAll(nodes: readonly (Node | undefined)[], scope: Scope): void {
    for (const node of nodes) if (node) this.visit(node, scope);
  }

  private visitBlocks(blocks: readonly Block[], scope: Scope): void {
    for (const block of blocks) this.visitAll(block, inner(scope, block.at(-1)?.end ?? 0));
  }

  /** Opens scopes where the compiler does. */
  private visit(node: Node, scope: Scope): void {
    this.note(node, scope);
    switch (node.kind) {
      case 'closure':
      case 'function':
        this.visitRoutine(node, inner(node.kind === 'closure' ? scope : undefined, node.end));
        break;
      case 'template':
        // A lazy `${-> …}` has no `it` of its own.
        for (const part of childrenOf(node)) this.visitBlocks([part.kind === 'closure' ? part.body : []], scope);
        this.visitAll(
          childrenOf(node).filter(({ kind }) => kind !== 'closure'),
          scope,
        );
        break;
      case 'declaration':
        for (const variable of node.variables) {
          this.visitAll([variable.value], scope);
          if (!node.isField) this.declare(variable, scope);
        }
        break;
      case 'destructuring':
        this.visit(node.value, scope);
        for (const variable of node.variables) this.declare(variable, scope);
        break;
      case 'block':
        this.visitAll(node.body, inner(scope, node.end));
        break;
      case 'if':
        this.visit(node.test, scope);
        this.visitBlocks([node.whenTrue, node.whenFalse], scope);
        break;
      case 'loop':
        this.visitAll(childrenOf(node), inner(scope, node.end));
        break;
      case 'forIn':
        this.visit(node.items, scope);
        this.visitAll(node.body, this.declare(node.variable, inner(scope, node.end)));
        break;
      case 'switch':
      case 'switchValue':
        this.visitAll([node.subject, ...node.cases.flatMap(({ tests }) => tests)], scope);
        this.visitBlocks(
          node.cases.map(({ body }) => body),
          scope,
        );
        break;
      case 'try':
        this.visitBlocks([node.body, node.cleanUp], scope);
        for (const { variable, body } of node.catches) {
          this.visitAll(body, this.declare(variable, inner(scope, body.at(-1)?.end ?? 0)));
        }
        break;
      default:
        this.visitAll(childrenOf(node), scope);
    }
  }

  private visitRoutine(node: RoutineNode, scope: Scope): void {
    if (!node.parameters) {
      const { start } = node;
      const it: Parameter = { name: 'it', type: undefined, value: undefined, takesRest: false, start, end: start };
      this.implicitParameters.set(node, [it]);
    }
    for (const parameter of this.parametersOf(node)) this.declare(parameter, scope);
    this.visitAll(childrenOf(node), scope);
  }

  private declare(variable: Variable, scope: Scope): Scope {
    scope.variables.set(variable.name, variable);
    this.reaches.set(variable, { start: variable.end, end: scope.end });
    return scope;
  }

  private note(node: Node, scope: Scope): void {
    const name = nameUsedBy(node);
    const local = name === undefined ? undefined : find(name, scope);
    if (local) this.locals.set(node, local);
    const probed = keyProbedBy(node);
    if (probed !== undefined) this.probedKeys.add(probed);
    this.testsClasses ||= this.testsClass(node);
  }

  private testsClass(node: Node): boolean {
    if (node.kind === 'typed') return node.operator.endsWith('instanceof');
    const isClass = (test: Node): boolean =>
      test.kind === 'class' || (test.kind === 'name' && this.imports.findClass(test.name) !== undefined);
    if (node.kind === 'binary') return isClass(node.right);
    if (node.kind === 'try')
      return node.catches.some(({ types }) => types.some(({ name }) => name.includes('Missing')));
    return (
      (node.kind === 'switch' || node.kind === 'switchValue') && node.cases.some(({ tests }) => tests.some(isClass))
    );
  }
}

function inner(parent: Scope | undefined, end: number): Scope {
  return { parent, variables: new Map(), end };
}

function find(name: string, scope: Scope | undefined): Variable | undefined {
  return scope && (scope.variables.get(name) ?? find(name, scope.parent));
}

function nameUsedBy(node: Node): string | undefined {
  if (node.kind === 'name' || node.kind === 'call') return node.name;
  return node.kind === 'methodCall' && isThis(node.target) ? constantText(node.name) : undefined;
}

function keyProbedBy(node: Node): string | undefined {
  if (node.kind === 'binary' && (node.operator === 'in' || node.operator === '!in')) return constantText(node.left);
  const isProbe = node.kind === 'methodCall' && PROBES.has(constantText(node.name) ?? '');
  return isProbe ? constantText(node.args[0]) : undefined;
}
