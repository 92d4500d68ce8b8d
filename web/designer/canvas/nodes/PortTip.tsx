// All that is known of a port, for a pointer that rests on it.
import { type ReactElement, useEffect, useState } from 'react';
import type { Point } from '#shared/flow/layout.ts';
import { objectShape, type Shape, typeOfShape, UNKNOWN } from '#shared/types/shape.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import { sampleLabel } from '../../../editor/shape-label.ts';
import { SEVERITIES } from '../../../ui/severity.ts';
import { Tip } from '../../../ui/Tip.tsx';
import { TypeBadge } from '../../../ui/TypeBadge.tsx';
import { currentBoard } from '../canvas-store.ts';
import { type PortRow, portId } from '../scene/rows.ts';
import { outletOf, shapeOfOutlet } from '../wiring/plan.ts';

const REST_MS = 450;
const MOST_FIELDS = 10;

interface PortTipProps {
  readonly node: string;
  readonly row: PortRow;
  readonly at: Point;
  readonly onClose: () => void;
}

export function PortTip({ node, row, at, onClose }: PortTipProps): ReactElement | null {
  const [shape, setShape] = useState<Shape>();
  useEffect(() => {
    const timer = setTimeout(() => setShape(shapeOfPort(node, row)), REST_MS);
    return () => clearTimeout(timer);
  }, [node, row]);
  useEffect(() => {
    window.addEventListener('keydown', onClose, true);
    return () => window.removeEventListener('keydown', onClose, true);
  }, [onClose]);
  if (!shape) return null;

  const { name, type, written, help, problem } = row;
  const described = shape.kind === 'list' ? (shape.item ?? shape) : shape;
  const fields = [...described.fields];
  const isWritten = written && written.form !== 'missing' && written.form !== 'fallback';
  return (
    <Tip at={at} className="space-y-1 border-line-strong bg-surface">
      <p className="flex items-center gap-1.5 font-semibold">
        {name} <TypeBadge type={type} />
      </p>
      {isWritten && <p className="font-mono text-2xs text-accent-strong">{written.text}</p>}
      {fields.length > 0 && (
        <ul className="space-y-0.5 border-l border-line pl-2">
          {fields.slice(0, MOST_FIELDS).map(([field, part]) => (
            <li key={field} className="flex items-center gap-1.5 font-mono text-2xs">
              <span className="max-w-32 shrink-0 truncate">{field}</span> <TypeBadge type={typeOfShape(part)} />
              <span className="truncate text-muted">{sampleLabel(part)}</span>
            </li>
          ))}
          {fields.length > MOST_FIELDS && <li className="text-muted">and {fields.length - MOST_FIELDS} more</li>}
        </ul>
      )}
      {described.basis === 'sampled' && <p className="text-muted italic">As seen in test data.</p>}
      {problem ? (
        <p className={SEVERITIES[problem.severity].text}>{problem.message}</p>
      ) : (
        <p className="text-muted empty:hidden">{help}</p>
      )}
    </Tip>
  );
}

function shapeOfPort(node: string, row: PortRow): Shape {
  const board = currentBoard();
  if (row.side === 'output') return shapeOfOutlet(board, outletOf(board.nodes.get(node), portId(row)));
  const inputs = board.analysis.cards.get(node)?.inputs;
  return inputs ? shapeAt(objectShape(inputs), row.path) : UNKNOWN;
}
