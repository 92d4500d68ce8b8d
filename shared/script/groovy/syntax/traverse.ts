import type { Node } from './tree.ts';

/** In the order of the source. */
export function childrenOf(node: Node): Node[] {
  return partsOf(node).filter((part) => typeof part === 'object');
}

/** Whether the node, or any below it, passes the test. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}

export function holdsClosure(node: Node): boolean {
  return contains(node, ({ kind }) => kind === 'closure');
}

export function assignedNames(node: Node): string[] {
  const below = childrenOf(node).flatMap(assignedNames);
  if (node.kind === 'declaration' && node.isField) return [...node.variables.map(({ name }) => name), ...below];
  const isAssigned = node.kind === 'assignment' && node.operator === '=' && node.target.kind === 'name';
  return isAssigned ? [node.target.name, ...below] : below;
}

function partsOf(node: Node): readonly (Node | string | undefined)[] {
  switch (node.kind) {
    case 'constant':
    case 'number':
    case 'name':
    case 'class':
    case 'flowData':
    case 'import':
    case 'jump':
      return [];
    case 'template':
      return node.parts;
    case 'list':
      return node.items;
    case 'map':
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case 'spread':
    case 'unary':
    case 'typed':
      return [node.operand];
    case 'property':
      return [node.target, node.name];
    case 'index':
      return [node.target, node.index];
    case 'methodCall':
      return [node.target, node.name, ...node.args];
    case 'call':
    case 'new':
      return node.args;
    case 'newArray':
      return [...node.sizes, ...node.items];
    case 'methodPointer':
    case 'increment':
      return [node.target];
    case 'closure':
    case 'function':
      return [...(node.parameters ?? []).map(({ value }) => value), ...node.body];
    case 'binary':
    case 'logical':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'assignment':
      return [node.target, node.value];
    case 'multipleAssignment':
      return [...node.targets, node.value];
    case 'switch':
    case 'switchValue':
      return [node.subject, ...node.cases.flatMap(({ tests, body }) => [...tests, ...body])];
    case 'expression':
      return [node.expression];
    case 'block':
      return node.body;
    case 'declaration':
      return node.variables.map(({ value }) => value);
    case 'destructuring':
    case 'exit':
    case 'throw':
      return [node.value];
    case 'if':
      return [node.test, ...node.whenTrue, ...node.whenFalse];
    case 'loop':
      return [...node.setUp, node.test, ...node.updates, ...node.body];
    case 'forIn':
      return [node.items, ...node.body];
    case 'try':
      return [...node.body, ...node.catches.flatMap(({ body }) => body), ...node.cleanUp];
    case 'assert':
      return [node.test, node.message];
  }
}
