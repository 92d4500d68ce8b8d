// One field: its port, its name and its value.
import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import { Handle, Position } from 'reactflow';
import { typeLabel } from '#shared/types/field-type.ts';
import { formatPath } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import { getKey, isObject } from '#shared/values/value.ts';
import { valueLabel } from '../../../ui/value-label.ts';
import { PORT_SIZE } from '../geometry/measures.ts';
import { colourOf, sampledType } from '../samples.ts';
import { type PortRow, portId, type Written } from '../scene/rows.ts';

export interface PortOwner {
  readonly key: string;
  /** How the names of its ports refer to it. */
  readonly name: string;
  readonly isConnectable: boolean;
  readonly isStale?: boolean;
  /** The input that the run failed in. */
  readonly failedField?: string;
}

interface PortProps {
  readonly row: PortRow;
  readonly owner: PortOwner;
  /** The values of all the ports on this side. */
  readonly sample: Preview | undefined;
}

export function Port({ row, owner, sample }: PortProps): ReactElement {
  const { name, side, path, written, problem, help } = row;
  const isInput = side === 'input';
  const type = sampledType(row.type, sample, path);
  // A missing input is a step still to take, and says so itself.
  const isFaulty = written?.form !== 'missing' && (problem !== undefined || (isInput && owner.failedField === name));
  const tooltip = [`${name}: ${typeLabel(type)}`, problem?.message ?? help].filter(Boolean).join('\n');
  return (
    <div className="row" data-port={row.isTaken ? undefined : portId(row)} data-side={side} title={tooltip}>
      <Handle
        id={portId(row)}
        type={isInput ? 'target' : 'source'}
        position={isInput ? Position.Left : Position.Right}
        isConnectable={owner.isConnectable}
        role="img"
        aria-label={`${isInput ? 'Input' : 'Output'} ${formatPath(path) || name} of ${owner.name}`}
        className={clsx('port', type.list && 'port-list')}
        style={{ color: colourOf(type), width: PORT_SIZE, height: PORT_SIZE }}
      />
      <span className={clsx('max-w-[70%] shrink-0 truncate', isFaulty && 'text-bad')}>{name}</span>
      <PortValue written={written} ran={ranValue(row, sample)} isFaulty={isFaulty} isStale={owner.isStale} />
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
  readonly isFaulty: boolean;
  readonly isStale: boolean | undefined;
}

const STYLES: Record<Written['form'], string> = {
  reference: 'chip',
  template: 'text-accent-strong',
  script: 'text-ink-soft',
  constant: 'text-ink-soft',
  fallback: 'text-muted',
  missing: 'text-warn',
};

function PortValue({ written, ran, isFaulty, isStale }: PortValueProps): ReactElement | null {
  const text = ran ?? written?.text;
  if (text === undefined) return null;
  const ranStyle = isStale ? 'text-muted' : 'font-medium text-ink-soft';
  const style = ran === undefined && written ? STYLES[written.form] : ranStyle;
  // The end of a path says most, so a long one is cut at its start.
  const dir = ran === undefined && written?.form === 'reference' ? 'rtl' : undefined;
  return (
    <span dir={dir} className={clsx('truncate text-xs', style, isFaulty && 'faulty')} title={written?.text ?? text}>
      {written?.form === 'script' && <span className="mr-1 font-semibold text-family-script italic">ƒ</span>}
      <bdi>{text}</bdi>
    </span>
  );
}
