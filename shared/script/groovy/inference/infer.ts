import { type Shape, UNKNOWN } from '../../../types/shape.ts';
import type { ScriptSurroundings } from '../../script.ts';
import type { Source } from '../syntax/source.ts';
import type { Block } from '../syntax/tree.ts';

export function inferScript(_tree: Block, _source: Source, _surroundings: ScriptSurroundings): Shape {
  return UNKNOWN;
}
