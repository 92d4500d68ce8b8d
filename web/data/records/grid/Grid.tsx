import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import type { RecordsPage } from '#shared/api/records.ts';
import { type Form, type FormField, ID_FIELD, isReference, type RecordId } from '#shared/records/form.ts';
import { getKey } from '#shared/values/value.ts';
import { recordPath } from '../../../api/records.ts';
import { Cell } from './Cell.tsx';
import type { View } from './view.ts';

interface SortProps {
  readonly view: View;
  readonly onSort: (token: string) => void;
}

interface GridProps extends SortProps {
  readonly form: Form;
  readonly page: RecordsPage;
  readonly openId: string | null;
  /** The page is that of an earlier view, and the next is on its way. */
  readonly isStale: boolean;
}

export function Grid({ form, page, openId, isStale, ...sorting }: GridProps): ReactElement {
  /** The link in the first cell is the way for the keyboard. */
  function open({ target }: MouseEvent, id: RecordId): void {
    const isOnLink = target instanceof Element && target.closest('a') !== null;
    const isSelecting = getSelection()?.isCollapsed === false;
    if (!isOnLink && !isSelecting && String(id) !== openId) navigate(recordPath(form, id));
  }

  return (
    <div className="relative min-h-0 flex-1 overflow-auto">
      <table
        aria-label={form.name}
        aria-busy={isStale}
        className="min-w-full border-separate border-spacing-0 whitespace-nowrap"
      >
        <thead className="sticky top-0 z-10 bg-canvas">
          <tr>
            {[ID_FIELD, ...form.fields].map((field) => (
              <Header key={field.token} field={field} {...sorting} />
            ))}
          </tr>
        </thead>
        <tbody>
          {page.records.map((record) => (
            <tr
              key={record.id}
              className={clsx(
                'h-9 cursor-pointer',
                String(record.id) === openId ? 'bg-accent-soft' : 'hover:bg-canvas',
              )}
              onClick={(event) => open(event, record.id)}
            >
              <th scope="row" className="border-b border-line pr-3 pl-4 text-left font-normal tabular-nums">
                <Link
                  href={recordPath(form, record.id)}
                  aria-label={`Open record ${record.id}`}
                  className="rounded-xs text-muted hover:text-accent hover:underline"
                >
                  {String(record.id)}
                </Link>
              </th>
              {form.fields.map((field) => (
                <td key={field.token} className="border-b border-line px-3">
                  <div
                    className={clsx(
                      'flex items-center gap-1',
                      field.control === 'number' ? 'justify-end pr-4' : 'max-w-80',
                    )}
                  >
                    <Cell
                      form={form}
                      field={field}
                      value={getKey(record, field.token) ?? null}
                      labels={getKey(page.labels, field.token) ?? {}}
                    />
                  </div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Header({ field, view: { sort, order }, onSort }: SortProps & { readonly field: FormField }): ReactElement {
  const isSorted = sort === field.token;
  const direction = order === 'asc' ? 'ascending' : 'descending';
  const Arrow = isSorted && order === 'desc' ? ArrowDown : ArrowUp;
  const isNumber = field.control === 'number' && field !== ID_FIELD;
  return (
    <th
      scope="col"
      title={field.token}
      aria-sort={isSorted ? direction : undefined}
      className={clsx(
        'h-8 border-b border-line px-3 text-xs font-medium text-ink-soft first:w-16 first:pl-4',
        isNumber ? 'w-24 text-right' : 'text-left',
      )}
    >
      {isReference(field) || field.control === 'upload' ? (
        field.name
      ) : (
        <button
          type="button"
          className="group inline-flex items-center gap-1 rounded-xs hover:text-ink"
          onClick={() => onSort(field.token)}
        >
          {field.name}
          <Arrow
            size={12}
            className={isSorted ? 'text-accent' : 'invisible text-muted group-hover:visible'}
            aria-hidden
          />
        </button>
      )}
    </th>
  );
}
