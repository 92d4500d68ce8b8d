// The body of a card or a terminal.

import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { Handle, Position, useStoreApi } from 'reactflow';
import type { Preview } from '#shared/values/preview.ts';
import { SEVERITIES } from '../../../ui/severity.ts';
import { showAllPorts } from '../actions.ts';
import { BODY_PADDING } from '../geometry/measures.ts';
import { NEW_FIELD, portId, type Row, rowHeight } from '../scene/rows.ts';
import { useWireFit } from '../wiring/drag.ts';
import { BrokenRow, ListingRow } from './ActionRows.tsx';
import { CalledFlowChip } from './CalledFlowChip.tsx';
import { Port, type PortOwner } from './Port.tsx';

interface RowsProps {
  readonly rows: readonly Row[];
  readonly owner: PortOwner;
  readonly inputs: Preview | undefined;
  readonly outputs: Preview | undefined;
}

export function Rows({ rows, ...context }: RowsProps): ReactElement {
  return (
    <div style={{ paddingBlock: BODY_PADDING }}>
      {rows.map((row) => (
        <div key={keyOfRow(row)} style={{ height: rowHeight(row) }}>
          <RowView row={row} {...context} />
        </div>
      ))}
    </div>
  );
}

function keyOfRow(row: Row): string {
  if (row.kind === 'port') return portId(row);
  return 'name' in row ? `${row.kind}:${row.name}` : row.kind;
}

function RowView({ row, owner, inputs, outputs }: Omit<RowsProps, 'rows'> & { readonly row: Row }): ReactElement {
  switch (row.kind) {
    case 'header':
      return <div className="eyebrow truncate px-3 pt-1 text-[10px] font-medium">{row.name}</div>;
    case 'port':
      return <Port row={row} owner={owner} sample={row.side === 'input' ? inputs : outputs} />;
    case 'call':
      return (
        <div className="row" title={row.problem?.message}>
          <span className={row.problem && SEVERITIES[row.problem.severity].text}>{row.name}</span>
          <CalledFlowChip name={row.flow} />
        </div>
      );
    case 'broken':
      return <BrokenRow cardKey={owner.key} />;
    case 'listing':
      return <ListingRow action={row.action} />;
    case 'add':
      return <NewFieldPort owner={owner} />;
    case 'more':
      return <MoreButton cardKey={owner.key} count={row.count} isOpen={row.isOpen} />;
  }
}

function NewFieldPort({ owner }: { readonly owner: PortOwner }): ReactElement {
  const fit = useWireFit(owner.key, NEW_FIELD, 'input');
  return (
    <div className="row text-xs text-muted" data-fit={fit} title="Drop a wire here to make a field for it">
      <Handle
        id={NEW_FIELD}
        type="target"
        position={Position.Left}
        isConnectable={owner.isConnectable}
        role="img"
        aria-label={`New input of ${owner.name}`}
        className="port port-new"
      />
      <span>Wire a new field</span>
    </div>
  );
}

interface MoreButtonProps {
  readonly cardKey: string;
  readonly count: number;
  readonly isOpen: boolean;
}

/** A wire that is dragged over it opens it too. */
function MoreButton({ cardKey, count, isOpen }: MoreButtonProps): ReactElement {
  const store = useStoreApi();
  const Chevron = isOpen ? ChevronUp : ChevronDown;
  return (
    <button
      type="button"
      aria-expanded={isOpen}
      className="nodrag mx-auto flex h-full items-center gap-0.5 rounded px-2 text-2xs text-muted hover:bg-sunken hover:text-ink"
      onClick={() => showAllPorts(cardKey, !isOpen)}
      onPointerEnter={() => {
        const { fromNode } = store.getState().connection;
        if (fromNode && fromNode.id !== cardKey) showAllPorts(cardKey, true);
      }}
    >
      {isOpen ? 'Fewer' : `${count} more`}
      <Chevron size={12} aria-hidden />
    </button>
  );
}
