// The `$.` walks of a script.

import type { ScriptReference } from '../../script.ts';
import type { Source, Span } from '../../source.ts';
import { childrenOf } from './traverse.ts';
import { constantText, type Expression, isMember, keyNodeOf, type Node } from './tree.ts';

export interface WalkStep extends Span {
  /** A number is an index. */
  readonly key: string | number;
}

/** Whether the node is `$` followed by nothing but property and index steps. */
export function isWalk(node: Expression): boolean {
  return isMember(node) ? isWalk(node.target) : node.kind === 'flowData';
}

/** The steps of a walk in which every step is written out. */
export function constantSteps(node: Node): WalkStep[] | undefined {
  if (node.kind === 'flowData') return [];
  if (!isMember(node) || node.navigation === 'spread') return undefined;
  const key = constantKey(keyNodeOf(node));
  const before = key === undefined ? undefined : constantSteps(node.target);
  return before && key !== undefined ? [...before, { key, start: node.target.end, end: node.end }] : undefined;
}

export function constantKey(node: Expression): string | number | undefined {
  return node.kind === 'number' && /^(?:0|[1-9]\d{0,8})$/.test(node.text) ? Number(node.text) : constantText(node);
}

export function referencesIn(node: Node, source: Source): ScriptReference[] {
  const steps = constantSteps(node);
  if (steps) return referenceTo(steps, node, source);
  // The last step of `$.memo.total = 0` may well name a field that is not there yet.
  const written = node.kind === 'assignment' ? constantSteps(node.target) : undefined;
  if (node.kind === 'assignment' && written && written.length > 1) {
    return [...referenceTo(written.slice(0, -1), node, source), ...referencesIn(node.value, source)];
  }
  return childrenOf(node).flatMap((child) => referencesIn(child, source));
}

function referenceTo(steps: readonly WalkStep[], node: Node, source: Source): ScriptReference[] {
  if (steps.length === 0) return [];
  const path = steps.map(({ key }) => String(key));
  return [{ path, position: source.positionOf(node.start), steps: steps.map(({ start, end }) => ({ start, end })) }];
}
