import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import { shorten, toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { Scroller } from '../ui/Scroller.tsx';

const LONGEST_TEXT = 200;

export interface PlainRow {
  readonly key: string;
  /** One for each column. */
  readonly cells: readonly Value[];
  readonly isFaulty?: boolean;
}

interface PlainTableProps {
  readonly label: string;
  readonly columns: readonly string[];
  readonly rows: readonly PlainRow[];
}

/** A few rows as text, for a preview. */
export function PlainTable({ label, columns, rows }: PlainTableProps): ReactElement {
  return (
    <Scroller className="min-h-20 rounded-md border border-line bg-surface">
      <table aria-label={label} className="w-full text-left text-xs whitespace-nowrap">
        <thead className="sticky top-0 bg-canvas font-mono text-muted">
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" className="px-2.5 py-1.5 font-medium">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, cells, isFaulty }) => (
            <tr key={key} className={clsx('border-t border-line', isFaulty && 'bg-bad-soft text-bad')}>
              {columns.map((column, index) => (
                <td key={column} className="max-w-56 truncate px-2.5 py-1.5">
                  {shorten(toText(cells[index] ?? null), LONGEST_TEXT)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
