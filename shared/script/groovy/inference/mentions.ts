// Where a script names a key or a variable, for a rename.

import { type Shape, UNKNOWN } from '../../../types/shape.ts';
import type { KeyMention, ScriptData, Splice, VariableMentions } from '../../script.ts';
import type { Span } from '../../source.ts';
import { isPlainName, quoted } from '../../walk.ts';
import type { Library } from '../operations/dispatch.ts';
import { childrenOf } from '../syntax/traverse.ts';
import { constantText, type Expression, isMember, keyNodeOf, type Node } from '../syntax/tree.ts';
import { itemsOf } from './contents.ts';
import type { Heap } from './heap.ts';
import { inferTypes } from './infer.ts';
import { DEEPEST_LISTS } from './members.ts';
import type { Outline } from './outline.ts';
import { toShape } from './to-shape.ts';
import { isA, type Type, withoutNull } from './type.ts';

/** The parameters of a map's method whose first argument is a key, or a list of keys. */
const TAKES_KEYS = /^\((?!Closure)\S+ keys?\b/;

interface Keyed {
  readonly keys: readonly Expression[];
  /** What they are keys of. */
  readonly holder: Expression;
}

export function mentionsOfKey(outline: Outline, key: string, data: ScriptData): readonly KeyMention[] {
  const inference = inferTypes(outline, data);
  const nodes = outline.nodes();
  const holders = new Map<Node, Expression>();
  const others = new Set<Node | undefined>();
  for (const node of nodes) {
    const keyed = keyedBy(node, outline.library);
    for (const each of keyed?.keys ?? []) if (keyed) holders.set(each, keyed.holder);
    if (node.kind === 'map') for (const entry of node.entries) others.add(entry.key);
    if (node.kind === 'methodCall') others.add(node.name);
  }
  const properties = new Set<Node>(nodes.flatMap((node) => (node.kind === 'property' ? [node.name] : [])));

  function shapesOf(holder: Expression | undefined): readonly Shape[] {
    const type = holder && inference?.visits.get(holder)?.type;
    return type && inference ? objectsIn(type, inference.unit.heap, 0) : [UNKNOWN];
  }

  function respell(node: Node, name: string): readonly Splice[] {
    const { start, end } = node;
    if (properties.has(node) && isPlainName(name)) return [{ start, end, text: name }];
    const bare = bareInterpolationAround(node, nodes, outline);
    const braces = bare ? [insertion(bare.start, '{'), insertion(bare.end, '}')] : [];
    return [{ start, end, text: quoted(name) }, ...braces];
  }

  // In `row.with { total }` a bare name is a key too, but it may as well be a variable.
  const isLoose = (node: Node): boolean =>
    node.kind === 'name' && node.name === key && !outline.locals.has(node) && !data.variables.has(key);
  return nodes
    .filter((node) => isLoose(node) || (node.kind === 'constant' && node.value === key && !others.has(node)))
    .filter((node) => holders.get(node)?.kind !== 'flowData')
    .map((node) => ({ holders: shapesOf(holders.get(node)), respell: (name) => respell(node, name) }));
}

export function mentionsOfVariable(outline: Outline, name: string): VariableMentions {
  const { locals, reaches, assigned, imports } = outline;
  const spans = outline.nodes().filter((node) => node.kind === 'name' && node.name === name && !locals.has(node));
  const isHiddenBy = (other: string): boolean =>
    [...reaches].some(([local, reach]) => local.name === other && spans.some((span) => isWithin(span, reach)));
  return {
    spans,
    isTaken: (other) =>
      assigned.has(other) || isHiddenBy(other) || Boolean(imports.findClass(other) ?? imports.findMember(other)),
  };
}

function keyedBy(node: Node, library: Library): Keyed | undefined {
  if (isMember(node)) return { keys: [keyNodeOf(node)], holder: node.target };
  if (node.kind === 'binary' && (node.operator === 'in' || node.operator === '!in'))
    return { keys: [node.left], holder: node.right };
  if (node.kind !== 'methodCall') return undefined;
  const rows = library.methodsOf('Map').get(constantText(node.name) ?? '') ?? [];
  const takingKeys = rows.filter(({ declared }) => TAKES_KEYS.test(declared.shown));
  if (takingKeys.length === 0) return undefined;
  const [first] = node.args;
  const takesMany = takingKeys.some(({ declared }) => declared.parameters[0]?.takesRest);
  return {
    keys: first?.kind === 'list' ? first.items : node.args.slice(0, takesMany ? undefined : 1),
    holder: node.target,
  };
}

/** Flow data counts as it came, since what the script writes to it is among the mentions. `rows.id` reads each row. */
function objectsIn(type: Type, heap: Heap, depth: number): readonly Shape[] {
  return withoutNull(type).flatMap((variant) => {
    if (isA(variant, 'Collection'))
      return depth < DEEPEST_LISTS ? objectsIn(itemsOf([variant], heap), heap, depth + 1) : [UNKNOWN];
    if (variant.kind === 'entry') return [];
    return [('shape' in variant && variant.shape) || toShape([variant], heap)];
  });
}

/** In a text, `$row.name` without braces can hold nothing but plain names. */
function bareInterpolationAround(inner: Span, nodes: readonly Node[], { source }: Outline): Span | undefined {
  const parts = nodes.flatMap((node) => (node.kind === 'template' ? childrenOf(node) : []));
  return parts.find((part) => part.kind === 'property' && source.text[part.start - 1] === '$' && isWithin(inner, part));
}

function isWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}
