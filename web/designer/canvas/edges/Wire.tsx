// A reference, in the colour of what it carries.
import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { EdgeLabelRenderer, type EdgeProps, getBezierPath } from 'reactflow';
import { SEVERITIES } from '../../../ui/severity.ts';
import { TYPE_COLOURS } from '../../../ui/TypeBadge.tsx';
import { useDesigner } from '../../state/designer-store.ts';
import { deleteSelected } from '../actions.ts';
import { useCanvas } from '../canvas-store.ts';
import { detourPath } from '../geometry/detour.ts';
import { BEFORE } from '../scene/rows.ts';
import { LAYERS, type WireData, type WireEdge } from '../scene/scene.ts';
import { selectedKey } from '../selection.ts';
import { useFocusCanvas } from '../use-camera.ts';

export function Wire(props: EdgeProps<WireEdge> & { readonly data: WireData }): ReactElement {
  const { id, source, target, sourceX, sourceY, targetX, targetY, targetHandleId, data } = props;
  const isSelected = useCanvas(({ wire }) => wire === id);
  const isAtSelection = useDesigner(({ selection }) => [source, target].some((key) => key === selectedKey(selection)));
  const detour = data.detour && detourPath({ x: sourceX, y: sourceY }, { x: targetX, y: targetY }, data.detour);
  const [path, x, y] = detour ?? getBezierPath(props);
  const endsInFold = targetHandleId === BEFORE;
  return (
    <g
      className={clsx('wire', endsInFold && 'wire-folded', isAtSelection && 'wire-near', isSelected && 'wire-selected')}
      style={{ color: data.severity ? SEVERITIES[data.severity].colour : TYPE_COLOURS[data.type.name] }}
    >
      <path className="wire-halo" d={path} />
      <path className="wire-line" d={path} strokeDasharray={data.severity && '5 4'} />
      {isSelected && data.isLone && <DeleteButton x={x} y={y} />}
    </g>
  );
}

function DeleteButton({ x, y }: { readonly x: number; readonly y: number }): ReactElement | null {
  const focusCanvas = useFocusCanvas();
  const readOnly = useDesigner((state) => state.readOnly);
  if (readOnly) return null;
  return (
    <EdgeLabelRenderer>
      <button
        type="button"
        aria-label="Delete wire"
        title="Delete wire (Del)"
        className="nopan pointer-events-auto absolute flex size-5 -translate-1/2 items-center justify-center rounded-full border border-line-strong bg-surface text-ink-soft shadow-sm hover:border-bad hover:text-bad"
        style={{ left: x, top: y, zIndex: LAYERS.card + 1 }}
        onClick={(event) => {
          event.stopPropagation();
          deleteSelected();
          focusCanvas();
        }}
      >
        <X size={12} aria-hidden />
      </button>
    </EdgeLabelRenderer>
  );
}
