// One field: its port, its name and its value.

import { clsx } from 'clsx';
import { type PointerEvent, type ReactElement, useState } from 'react';
import { Handle, Position } from 'reactflow';
import type { Problem } from '#shared/check/problem.ts';
import type { Point } from '#shared/flow/layout.ts';
import { typeLabel } from '#shared/types/field-type.ts';
import { formatPath } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import { getKey, isObject } from '#shared/values/value.ts';
import type { Mishap } from '../../../live/mishap.ts';
import { SEVERITIES } from '../../../ui/severity.ts';
import { TYPE_COLOURS } from '../../../ui/TypeBadge.tsx';
import { valueLabel } from '../../../ui/value-label.ts';
import { PORT_SIZE } from '../geometry/measures.ts';
import { type PortRow, portId, type Written } from '../scene/rows.ts';
import { useWireFit } from '../wiring/drag.ts';
import { PortTip } from './PortTip.tsx';

export interface PortOwner {
  readonly key: string;
  /** How the names of its ports refer to it. */
  readonly name: string;
  readonly isConnectable: boolean;
  readonly isStale?: boolean;
  readonly mishap?: Mishap;
}

interface PortProps {
  readonly row: PortRow;
  readonly owner: PortOwner;
  /** The values of all the ports on this side. */
  readonly sample: Preview | undefined;
}

const TIP_GAP = 14;

export function Port({ row, owner, sample }: PortProps): ReactElement {
  const { name, side, path, type, written, problem, isHeader } = row;
  const id = portId(row);
  const isInput = side === 'input';
  const fit = useWireFit(owner.key, id, side);
  const [tipAt, setTipAt] = useState<Point>();
  const hasFailed = isInput && path.length === 1 && owner.mishap?.field === name;
  const hasEndedRun = hasFailed && !owner.mishap.isForeseen && !owner.mishap.isCaught;
  const severity = hasEndedRun ? 'error' : (problem?.severity ?? (hasFailed ? 'warning' : undefined));
  // A missing input says so itself.
  const marked = written?.form === 'missing' ? undefined : severity;
  const ran = isHeader && !written ? undefined : ranValue(row, sample);

  /** On a move, since a pointer also enters a port when the canvas pans under it. */
  function showTip({ currentTarget, buttons }: PointerEvent): void {
    if (tipAt || buttons !== 0) return;
    const { right, top } = currentTarget.getBoundingClientRect();
    setTipAt({ x: right + TIP_GAP, y: top });
  }
  const hideTip = (): void => setTipAt(undefined);

  return (
    <div
      className="row"
      data-port={row.isTaken ? undefined : id}
      data-side={side}
      data-fit={fit}
      data-severity={marked}
      onPointerMove={showTip}
      onPointerLeave={hideTip}
      onPointerDown={hideTip}
      onWheel={hideTip}
    >
      <Handle
        id={id}
        type={isInput ? 'target' : 'source'}
        position={isInput ? Position.Left : Position.Right}
        isConnectable={owner.isConnectable}
        role="img"
        aria-label={`${isInput ? 'Input' : 'Output'} ${formatPath(path) || name} of ${owner.name}`}
        aria-description={typeLabel(type)}
        className={clsx('port', type.list && 'port-list')}
        style={{ color: TYPE_COLOURS[type.name], width: PORT_SIZE, height: PORT_SIZE }}
      />
      <span
        className={clsx(
          'max-w-[70%] shrink-0 truncate',
          isHeader && 'text-[10px] font-medium tracking-wider uppercase',
          path.length > 1 && 'pl-1.5',
          marked ? SEVERITIES[marked].text : isHeader && 'text-muted',
        )}
      >
        {name}
      </span>
      {ran !== undefined || written ? (
        <PortValue written={written} ran={ran} severity={marked} isStale={owner.isStale} />
      ) : (
        !isHeader && <span className="truncate text-xs text-muted">{typeLabel(type)}</span>
      )}
      {tipAt && <PortTip node={owner.key} row={row} at={tipAt} onClose={hideTip} />}
    </div>
  );
}

/** What the run found at a port, where that says more than what is written there. */
function ranValue({ path, written }: PortRow, sample: Preview | undefined): string | undefined {
  if (!sample || (written && !written.isComputed)) return undefined;
  const [first] = path;
  const isPresent = first === undefined || (isObject(sample.value) && getKey(sample.value, first) !== undefined);
  return isPresent ? valueLabel(sample, path) : undefined;
}

interface PortValueProps {
  readonly written: Written | undefined;
  readonly ran: string | undefined;
  readonly severity: Problem['severity'] | undefined;
  readonly isStale: boolean | undefined;
}

const STYLES: Record<Written['form'], string> = {
  reference: 'chip',
  template: 'text-accent-strong',
  script: 'text-ink-soft',
  constant: 'text-ink-soft',
  fallback: 'text-muted',
  missing: 'text-bad',
};

function PortValue({ written, ran, severity, isStale }: PortValueProps): ReactElement {
  const ranStyle = isStale ? 'text-muted' : 'font-medium text-ink-soft';
  const style = ran === undefined && written ? STYLES[written.form] : ranStyle;
  // The end of a path says most, so a long one is cut at its start.
  const dir = ran === undefined && written?.form === 'reference' ? 'rtl' : undefined;
  return (
    <span dir={dir} className={clsx('truncate text-xs', style, severity && `faulty-${severity}`)}>
      {written?.form === 'script' && <span className="mr-1 font-semibold text-family-script italic">ƒ</span>}
      <bdi>{ran ?? written?.text}</bdi>
    </span>
  );
}
