import { clsx } from 'clsx';
import { memo, type ReactElement, useState } from 'react';
import type { PageEntry } from '#shared/values/page.ts';
import { formatPath, type Path, readPath } from '#shared/values/path.ts';
import { isContainer, isObject } from '#shared/values/value.ts';
import { DownloadLink } from '../../files/DownloadLink.tsx';
import { valueLabel } from '../../ui/value-label.ts';
import { CopyPath } from './CopyPath.tsx';
import { type Column, cellText, shownLength } from './columns.ts';
import type { Found } from './found.ts';

export const ROW_HEIGHT = 28;
export const WIDEST_CHARACTERS = 44;

export interface TableLayout {
  /** Of the list or object whose entries are the rows. */
  readonly path: Path;
  readonly isList: boolean;
  readonly columns: readonly Column[];
  readonly gridTemplateColumns: string;
  readonly minWidth: number;
}

interface TableRowProps {
  readonly index: number;
  readonly top: number;
  /** `undefined` until its page is loaded. */
  readonly entry: PageEntry | undefined;
  readonly fault: string | undefined;
  readonly layout: TableLayout;
  readonly found: Found | undefined;
  readonly onOpen: (path: Path) => void;
}

export const TableRow = memo(function TableRow(props: TableRowProps): ReactElement {
  const { index, top, entry, fault, layout, found, onOpen } = props;
  // Only the row under the pointer has buttons to copy, so that scrolling makes none.
  const [isPointedAt, setPointedAt] = useState(false);
  return (
    <tr
      aria-rowindex={index + 2}
      aria-current={found && true}
      className="absolute grid w-full items-center border-b border-sunken hover:bg-canvas aria-[current]:bg-accent-soft"
      style={{ gridTemplateColumns: layout.gridTemplateColumns, top, height: ROW_HEIGHT }}
      onPointerMove={() => setPointedAt(true)}
      onPointerLeave={() => setPointedAt(false)}
    >
      <td className={`truncate px-3 ${layout.isList ? 'text-muted' : 'font-medium'}`}>{entry?.key}</td>
      {entry ? (
        layout.columns.map((column) => {
          const path = [...layout.path, entry.key, ...column.path];
          const isFound = found?.column !== undefined && found.column === column.path[0];
          return (
            <td
              key={column.title}
              ref={isFound ? bringIntoView : undefined}
              className={clsx(
                'group relative flex h-full min-w-0 items-center px-3',
                isFound && 'rounded ring-1 ring-accent ring-inset',
              )}
            >
              <Cell entry={entry} column={column} onOpen={() => onOpen(path)} />
              {isPointedAt && <CopyPath path={path} className="invisible -mr-5.5 ml-0.5 group-hover:visible z-1" />}
            </td>
          );
        })
      ) : (
        <td className="col-[2/-1] truncate px-3 text-muted">{fault ?? '…'}</td>
      )}
    </tr>
  );
});

/** Sideways only, since the row is also mounted when the user scrolls back towards it. */
function bringIntoView(cell: HTMLTableCellElement | null): void {
  const scroller = cell?.closest('table')?.parentElement;
  if (!cell || !scroller) return;
  scroller.scrollLeft = Math.max(scroller.scrollLeft, cell.offsetLeft + cell.offsetWidth - scroller.clientWidth);
}

interface CellProps {
  readonly entry: PageEntry;
  readonly column: Column;
  readonly onOpen: () => void;
}

function Cell({ entry, column: { path }, onOpen }: CellProps): ReactElement | null {
  const [key] = path;
  if (key !== undefined && isObject(entry.value) && !Object.hasOwn(entry.value, key)) return null;
  const value = readPath(entry.value, path);
  const isLong = typeof value === 'string' && (shownLength(value) > WIDEST_CHARACTERS || value.includes('\n'));
  const isFaint = value === null || value === '';
  return (
    <>
      {isContainer(value) || isLong ? (
        <button
          type="button"
          title={`Open ${formatPath([entry.key, ...path])}`}
          className={`truncate hover:underline ${isLong ? '' : 'text-accent'}`}
          onClick={onOpen}
        >
          {isLong ? value : valueLabel(entry, path)}
        </button>
      ) : (
        <span className={clsx('truncate', isFaint && 'text-muted italic')}>{cellText(value)}</span>
      )}
      {/* A row that is a file has its link beside its name. */}
      <DownloadLink value={key === 'name' ? entry.value : value} />
    </>
  );
}
