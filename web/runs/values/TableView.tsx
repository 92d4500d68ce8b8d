import { type ReactElement, useMemo } from 'react';
import { typeLabel } from '#shared/types/field-type.ts';
import type { EntriesPage } from '#shared/values/page.ts';
import type { Path } from '#shared/values/path.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import { TypeBadge } from '../../ui/TypeBadge.tsx';
import { useRows } from '../../ui/use-rows.ts';
import { columnsOf, shownLength } from './columns.ts';
import type { Found } from './found.ts';
import { entriesQuery, PAGE_SIZE, usePages, type ValueSource } from './pages.ts';
import { ROW_HEIGHT, type TableLayout, TableRow, WIDEST_CHARACTERS } from './TableRow.tsx';

/** Of the monospaced font, which lets a column be sized without measuring its cells. */
const CHARACTER_PX = 7.2;
const CELL_PADDING_PX = 26;

interface TableViewProps {
  readonly source: ValueSource;
  readonly path: Path;
  readonly first: EntriesPage;
  readonly found: Found | undefined;
  readonly onOpen: (path: Path) => void;
}

export function TableView({ source, path, first, found, onOpen }: TableViewProps): ReactElement {
  const view = useRows(first.size, ROW_HEIGHT, found?.row);
  const pages = usePages(view.first, view.last, (page) => entriesQuery(source, path, page));
  const [upper, lower] = [...pages.values()].map(({ data }) => data);
  const layout = useMemo(() => layoutOf(path, first, [upper, lower]), [path, first, upper, lower]);
  const { columns, gridTemplateColumns, minWidth } = layout;

  return (
    <Scroller ref={view.scroller} className="flex-1 border-t border-line font-mono text-xs">
      <table aria-rowcount={first.size + 1} className="block" style={{ minWidth }}>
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
            return (
              <TableRow
                key={index}
                index={index}
                top={top}
                entry={page?.data?.entries[index % PAGE_SIZE]}
                fault={page?.error?.message}
                layout={layout}
                found={found?.row === index ? found : undefined}
                onOpen={onOpen}
              />
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}

function layoutOf(path: Path, first: EntriesPage, inView: readonly (EntriesPage | undefined)[]): TableLayout {
  const loaded = [first, ...inView].flatMap((page) => page?.entries ?? []);
  const columns = columnsOf(loaded);
  const isList = first.kind === 'list';
  const keyLength = isList ? String(first.size).length : Math.max(...loaded.map(({ key }) => shownLength(key)), 3);
  const widths = [
    keyLength,
    ...columns.map(({ title, type, length }) => Math.max(length, shownLength(title) + typeLabel(type).length + 2)),
  ].map(widthOf);
  const gridTemplateColumns = widths
    .map((width, index) => (index === 0 ? `${width}px` : `minmax(${width}px, 1fr)`))
    .join(' ');
  return { path, isList, columns, gridTemplateColumns, minWidth: widths.reduce((sum, width) => sum + width) };
}

function widthOf(characters: number): number {
  return Math.ceil(Math.min(characters, WIDEST_CHARACTERS) * CHARACTER_PX) + CELL_PADDING_PX;
}
