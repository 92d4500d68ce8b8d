// Where in a JSON text a fault lies.

import { findNodeAtLocation, type JSONPath, type Node, parseTree } from 'jsonc-parser';
import type { FormatError } from '#shared/flow/format-error.ts';
import type { JsonError } from '#shared/values/json-error.ts';
import type { Mark } from './surface.ts';
import { positionAt } from './text-places.ts';

export function markOfJsonError({ message, line = 1, column = 1 }: JsonError): Mark {
  return { message: `${message}.`, line, column };
}

export function markOfFormatError({ message, place }: FormatError, text: string): Mark {
  const path = [...place.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map(([key, index]) => (index ? Number(index) : key));
  return { message, ...positionAt(text, offsetOf(parseTree(text), path)) };
}

/** Of the key, for a value in an object. What is missing is shown at the nearest thing that should hold it. */
export function offsetOf(tree: Node | undefined, path: JSONPath): number {
  const node = tree && findNodeAtLocation(tree, path);
  if (node) return node.parent?.type === 'property' ? node.parent.offset : node.offset;
  return path.length === 0 ? 0 : offsetOf(tree, path.slice(0, -1));
}
