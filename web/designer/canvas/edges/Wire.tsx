// A reference, in the colour of what it carries.
import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { type EdgeProps, getBezierPath } from 'reactflow';
import { SEVERITIES } from '../../../ui/severity.ts';
import { TYPE_COLOURS } from '../../../ui/TypeBadge.tsx';
import { useDesigner } from '../../state/designer-store.ts';
import { deleteSelected } from '../actions.ts';
import { useCanvas } from '../canvas-store.ts';
import { focusCanvas } from '../focus.ts';
import { detourPath } from '../geometry/detour.ts';
import { BEFORE } from '../scene/rows.ts';
import type { WireData, WireEdge } from '../scene/scene.ts';
import { selectedKey } from '../selection.ts';
import { EdgeButton, InsertButton } from './EdgeButton.tsx';

const BUTTON_OFFSET = 11;

export function Wire(props: EdgeProps<WireEdge> & { readonly data: WireData }): ReactElement {
  const { id, source, target, sourceX, sourceY, targetX, targetY, targetHandleId, data } = props;
  const isSelected = useCanvas(({ wire }) => wire === id);
  const isDropTarget = useCanvas(({ dropEdge }) => dropEdge === id);
  const isAtSelection = useDesigner(({ selection }) => [source, target].some((key) => key === selectedKey(selection)));
  const detour = data.detour && detourPath({ x: sourceX, y: sourceY }, { x: targetX, y: targetY }, data.detour);
  const [path, x, y] = detour ?? getBezierPath(props);
  const endsInFold = targetHandleId === BEFORE;
  return (
    <g
      className={clsx(
        'wire',
        endsInFold && 'wire-folded',
        isAtSelection && 'wire-near',
        isSelected && 'wire-selected',
        isDropTarget && 'edge-target',
      )}
      style={{ color: data.severity ? SEVERITIES[data.severity].colour : TYPE_COLOURS[data.type.name] }}
    >
      <path className="wire-halo" d={path} />
      <path className="wire-line" d={path} strokeDasharray={data.severity && '5 4'} />
      {isSelected && <InsertButton edgeId={id} x={x} y={data.isLone ? y - BUTTON_OFFSET : y} />}
      {isSelected && data.isLone && (
        <EdgeButton
          x={x}
          y={y + BUTTON_OFFSET}
          icon={X}
          label="Delete wire"
          title="Delete wire (Del)"
          className="hover:border-bad hover:text-bad"
          onPress={deleteWire}
        />
      )}
    </g>
  );
}

function deleteWire(): void {
  deleteSelected();
  focusCanvas();
}
