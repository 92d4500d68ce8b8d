// One page of records, with headers that sort.
import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import type { RecordsPage, RecordsQuery } from '#shared/api/records.ts';
import { type Form, type FormField, ID_FIELD, isReference } from '#shared/records/form.ts';
import { getKey } from '#shared/values/value.ts';
import { recordPath } from '../addresses.ts';
import { CONTROL_LOOKS } from '../control-looks.ts';
import { Cell } from './Cell.tsx';

export type Sorting = Pick<RecordsQuery, 'sort' | 'order'>;

interface SortProps {
  readonly sorting: Sorting;
  readonly onSort: (sorting: Sorting) => void;
}

interface GridProps extends SortProps {
  readonly form: Form;
  readonly page: RecordsPage;
  readonly openId: string | null;
}

export function Grid({ form, page, openId, ...sort }: GridProps): ReactElement {
  return (
    <div className="min-h-0 flex-1 overflow-auto">
      <table aria-label="Records" className="w-full border-separate border-spacing-0 whitespace-nowrap">
        <thead className="sticky top-0 z-10">
          <tr>
            {[ID_FIELD, ...form.fields].map((field) => (
              <Header key={field.token} field={field} {...sort} />
            ))}
            <td className="w-full border-b border-line bg-canvas" />
          </tr>
        </thead>
        <tbody>
          {page.records.map((record) => (
            <tr
              key={record.id}
              className={clsx(
                'relative h-9 *:border-b *:border-line *:px-4',
                String(record.id) === openId ? 'bg-accent-soft/60' : 'hover:bg-canvas',
              )}
            >
              <th scope="row" className="text-left font-mono text-xs font-normal text-muted">
                <Link
                  href={recordPath(form, record.id)}
                  aria-label={`Open record ${record.id}`}
                  className="after:absolute after:inset-0"
                >
                  {String(record.id)}
                </Link>
              </th>
              {form.fields.map((field) => (
                <td
                  key={field.token}
                  className={clsx(field.control === 'number' && 'text-right tabular-nums *:ml-auto')}
                >
                  <Cell
                    form={form}
                    field={field}
                    value={getKey(record, field.token) ?? null}
                    labels={getKey(page.labels, field.token) ?? {}}
                  />
                </td>
              ))}
              <td />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const ORDERS = {
  asc: { word: 'ascending', icon: ArrowUp },
  desc: { word: 'descending', icon: ArrowDown },
} as const;

function Header({ field, sorting, onSort }: SortProps & { readonly field: FormField }): ReactElement {
  const order = sorting.sort === field.token ? sorting.order : undefined;
  const Icon = order ? ORDERS[order].icon : CONTROL_LOOKS[field.control].icon;
  return (
    <th scope="col" aria-sort={order && ORDERS[order].word} className="border-b border-line bg-canvas p-0">
      <button
        type="button"
        title={field.token}
        disabled={isReference(field)}
        className={clsx(
          'flex h-8 w-full items-center gap-1.5 px-4 text-xs font-medium -outline-offset-2 enabled:hover:bg-sunken',
          order ? 'text-accent' : 'text-ink-soft',
        )}
        onClick={() => onSort({ sort: field.token, order: order === 'asc' ? 'desc' : 'asc' })}
      >
        <Icon size={12} className={clsx('shrink-0', !order && 'text-muted')} aria-hidden />
        <span className="max-w-60 truncate">{field.name}</span>
      </button>
    </th>
  );
}
