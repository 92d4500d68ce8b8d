// The lines in the body of a node, and the ports on them.
import { type NodeHandle, Position } from 'reactflow';
import type { Problem } from '#shared/check/problem.ts';
import type { ActionName } from '#shared/connectors/link.ts';
import type { FieldType } from '#shared/types/field-type.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import { BODY_PADDING, HEADER_HEIGHT, PORT_SIZE, ROW_HEIGHT, TITLE_HEIGHT } from '../geometry/measures.ts';
import type { Size } from '../geometry/rect.ts';

/** What an input holds, in a few characters. */
export interface Written {
  readonly form: 'reference' | 'template' | 'script' | 'constant' | 'fallback' | 'missing';
  readonly text: string;
  /** What it gives in a run can be seen nowhere else on the canvas. */
  readonly isComputed?: boolean;
}

export interface PortRow {
  readonly kind: 'port';
  readonly side: 'input' | 'output';
  readonly name: string;
  /** Into the node's inputs or outputs. Only a header schema makes one of more than a step, or the whole input none. */
  readonly path: Path;
  /** Of an output: what a wire from it refers to. */
  readonly reference?: Path;
  /** As inferred, where that says more than the field does. */
  readonly type: FieldType;
  /** Of an input that a header schema declares. */
  readonly wanted?: FieldType;
  /** It stands over the ports of its fields. */
  readonly isHeader?: boolean;
  readonly help?: string;
  readonly written?: Written;
  readonly problem?: Pick<Problem, 'severity' | 'message'>;
  /** Only its port takes a wire. One that is dropped on the rest of the row makes a new field. */
  readonly isTaken?: boolean;
}

export type Row =
  | PortRow
  | { readonly kind: 'header'; readonly name: string }
  /** A child flow that is called by name. */
  | { readonly kind: 'call'; readonly name: string; readonly flow: string; readonly problem?: Problem }
  /** Its connector or its action is missing. */
  | { readonly kind: 'broken' }
  /** Stands in for dynamic fields that have not been listed. */
  | { readonly kind: 'listing'; readonly action: ActionName }
  /** The port that makes a new field. */
  | { readonly kind: 'add' }
  /** Shows or hides the ports that are seldom used. */
  | { readonly kind: 'more'; readonly count: number; readonly isOpen: boolean };

/** The handles that are no ports: for order arrows, for the tie to a frame, and for wires that have no port. */
export const BEFORE = 'before';
export const AFTER = 'after';
export const ABOVE = 'above';
export const BELOW = 'below';
export const NEW_FIELD = 'new';

export function portId({ side, path, reference }: Pick<PortRow, 'side' | 'path' | 'reference'>): string {
  return `${side}:${formatPath(reference ?? path)}`;
}

export function portsOf(rows: readonly Row[], side: PortRow['side']): readonly PortRow[] {
  return rows.filter((row) => row.kind === 'port').filter((row) => row.side === side);
}

export function rowHeight({ kind }: Row): number {
  return kind === 'header' ? HEADER_HEIGHT : ROW_HEIGHT;
}

export function heightOf(rows: readonly Row[]): number {
  return rows.reduce((height, row) => height + rowHeight(row), TITLE_HEIGHT + 2 * BODY_PADDING);
}

/** Given to React Flow, these let it draw wires to nodes that it has not measured, or does not show. */
export function handlesOf(rows: readonly Row[], { width, height }: Size): NodeHandle[] {
  const handles = [
    handleAt(BEFORE, Position.Left, 0, TITLE_HEIGHT / 2),
    handleAt(AFTER, Position.Right, width, TITLE_HEIGHT / 2),
    handleAt(BELOW, Position.Bottom, width / 2, height),
  ];
  let top = TITLE_HEIGHT + BODY_PADDING;
  for (const row of rows) {
    const y = top + ROW_HEIGHT / 2;
    top += rowHeight(row);
    if (row.kind === 'add') handles.push(handleAt(NEW_FIELD, Position.Left, 0, y, PORT_SIZE));
    if (row.kind !== 'port') continue;
    const isInput = row.side === 'input';
    handles.push(handleAt(portId(row), isInput ? Position.Left : Position.Right, isInput ? 0 : width, y, PORT_SIZE));
  }
  return handles;
}

export function handleAt(id: string, position: Position, x: number, y: number, size = 0): NodeHandle {
  const type = position === Position.Left || position === Position.Top ? 'target' : 'source';
  return { id, type, position, x: x - size / 2, y: y - size / 2, width: size, height: size };
}
