import { type ReactElement, useMemo } from 'react';
import { typeLabel } from '#shared/types/field-type.ts';
import type { EntriesPage, PageEntry } from '#shared/values/page.ts';
import { formatPath, type Path, readPath } from '#shared/values/path.ts';
import { isContainer, isObject } from '#shared/values/value.ts';
import { TypeBadge } from '../../ui/TypeBadge.tsx';
import { valueLabel } from '../../ui/value-label.ts';
import { type Column, cellText, columnsOf, shownLength } from './columns.ts';
import { DownloadLink } from './DownloadLink.tsx';
import { entriesQuery, PAGE_SIZE, usePages, type ValueSource } from './pages.ts';
import { useRows } from './use-rows.ts';

const ROW_HEIGHT = 28;
/** Of the monospaced font, which lets a column be sized without measuring its cells. */
const CHARACTER_PX = 7.2;
const CELL_PADDING_PX = 26;
const WIDEST_CHARACTERS = 44;

interface TableViewProps {
  readonly source: ValueSource;
  readonly path: Path;
  readonly first: EntriesPage;
  readonly onOpen: (path: Path) => void;
}

export function TableView({ source, path, first, onOpen }: TableViewProps): ReactElement {
  const view = useRows(first.size, ROW_HEIGHT);
  const pages = usePages(view.first, view.last, (page) => entriesQuery(source, path, page));
  const [upper, lower] = [...pages.values()].map(({ data }) => data);
  const loaded = useMemo(() => [first, upper, lower].flatMap((page) => page?.entries ?? []), [first, upper, lower]);
  const columns = useMemo(() => columnsOf(loaded), [loaded]);
  const keyLength =
    first.kind === 'list' ? String(first.size).length : Math.max(...loaded.map(({ key }) => shownLength(key)), 3);
  const widths = [
    keyLength,
    ...columns.map(({ title, type, length }) => Math.max(length, shownLength(title) + typeLabel(type).length + 2)),
  ].map(widthOf);
  const gridTemplateColumns = widths
    .map((width, index) => (index === 0 ? `${width}px` : `minmax(${width}px, 1fr)`))
    .join(' ');

  return (
    <div ref={view.scroller} className="flex-1 overflow-auto border-t border-line font-mono text-xs">
      <table
        aria-rowcount={first.size + 1}
        className="block"
        style={{ minWidth: widths.reduce((sum, width) => sum + width) }}
      >
        <thead className="sticky top-0 z-10 block border-b border-line bg-canvas">
          <tr className="grid items-center text-left text-muted" style={{ gridTemplateColumns, height: ROW_HEIGHT }}>
            <th className="px-3 font-medium">{first.kind === 'list' ? '#' : 'key'}</th>
            {columns.map(({ title, type }) => (
              <th key={title} className="flex min-w-0 items-center gap-1.5 px-3 font-medium text-ink-soft">
                <span className="truncate">{title}</span> <TypeBadge type={type} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="relative block overflow-hidden" style={{ height: view.height }}>
          {view.rows.map(({ index, top }) => {
            const page = pages.get(Math.floor(index / PAGE_SIZE));
            const entry = page?.data?.entries[index % PAGE_SIZE];
            return (
              <tr
                key={index}
                aria-rowindex={index + 2}
                className="absolute grid w-full items-center border-b border-sunken hover:bg-canvas"
                style={{ gridTemplateColumns, top, height: ROW_HEIGHT }}
              >
                <td className={`truncate px-3 ${first.kind === 'list' ? 'text-muted' : 'font-medium'}`}>
                  {entry?.key}
                </td>
                {entry ? (
                  columns.map((column) => (
                    <Cell
                      key={column.title}
                      entry={entry}
                      column={column}
                      onOpen={(steps) => onOpen([...path, entry.key, ...steps])}
                    />
                  ))
                ) : (
                  <td className="col-[2/-1] truncate px-3 text-muted">{page?.error?.message ?? '…'}</td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function widthOf(characters: number): number {
  return Math.ceil(Math.min(characters, WIDEST_CHARACTERS) * CHARACTER_PX) + CELL_PADDING_PX;
}

interface CellProps {
  readonly entry: PageEntry;
  readonly column: Column;
  readonly onOpen: (steps: Path) => void;
}

function Cell({ entry, column: { path }, onOpen }: CellProps): ReactElement {
  const [key] = path;
  if (key !== undefined && isObject(entry.value) && !Object.hasOwn(entry.value, key)) return <td />;
  const value = readPath(entry.value, path);
  const isLong = typeof value === 'string' && (shownLength(value) > WIDEST_CHARACTERS || value.includes('\n'));
  // A row that is a file has its link beside its name.
  const download = <DownloadLink value={key === 'name' ? entry.value : value} />;
  if (isContainer(value) || isLong) {
    return (
      <td className="flex min-w-0 px-3">
        <button
          type="button"
          title={`Open ${formatPath([entry.key, ...path])}`}
          className={`truncate hover:underline ${isLong ? '' : 'text-accent'}`}
          onClick={() => onOpen(path)}
        >
          {isLong ? value : valueLabel(entry, path)}
        </button>
        {download}
      </td>
    );
  }
  const isFaint = value === null || value === '';
  return (
    <td className={`flex min-w-0 px-3 ${isFaint ? 'text-muted italic' : ''}`}>
      <span className="truncate">{cellText(value)}</span>
      {download}
    </td>
  );
}
