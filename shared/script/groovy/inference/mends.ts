// Mends that put another name in the place of a step's.

import type { Mend } from '../../script.ts';
import { isPlainName, quoted } from '../../walk.ts';
import { keyNodeOf, type Member } from '../syntax/tree.ts';
import type { Unit } from './context.ts';

export function respelt(node: Member, name: string | undefined, unit: Unit): Mend | undefined {
  if (name === undefined) return undefined;
  return mendOf(node, name, node.kind === 'property' && isPlainName(name) ? name : quoted(name), unit);
}

export function mendOf(node: Member, name: string, text: string, { outline }: Unit): Mend | undefined {
  // In a text, `$row.name` without braces can hold nothing but plain names.
  if (outline.source.text[node.start - 1] === '$' && !isPlainName(text)) return undefined;
  const { start, end } = keyNodeOf(node);
  return { title: `Use "${name}"`, start, end, text };
}
