// The first rows of a file as they would be stored, and what is wrong with any of its rows.
import { clsx } from 'clsx';
import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CsvReply } from '#shared/api/records.ts';
import type { CsvRow } from '#shared/records/csv.ts';
import { type Form, findField, ID_FIELD } from '#shared/records/form.ts';
import { counted, shorten } from '#shared/values/text.ts';
import { getKey } from '#shared/values/value.ts';
import { Note } from '../../../designer/inspector/controls/Note.tsx';
import { nameOfAttachment } from '../Attachment.tsx';
import { itemsIn } from '../items.ts';
import { Scroller } from '../Scroller.tsx';

const LONGEST_CELL = 40;

export function ImportPreview({ form, reply }: { readonly form: Form; readonly reply: CsvReply }): ReactElement {
  const { columns, preview, errors, notes, created, updated, failed } = reply;
  const unseen = created + updated + failed - preview.length;
  return (
    <>
      {notes.length > 0 && (
        <Scroller label="Notes" className="max-h-20 shrink-0 space-y-1">
          {notes.map((note) => (
            <Note key={note} tone="warning">
              {note}
            </Note>
          ))}
        </Scroller>
      )}
      <Scroller label="Preview" className="min-h-16 rounded-lg border border-line">
        <table className="min-w-full text-left text-xs whitespace-nowrap">
          <thead className="sticky top-0 bg-canvas text-ink-soft">
            <tr className="h-7 *:px-2.5 *:font-medium">
              <th className="w-14">Line</th>
              {columns.map((token) => (
                <th key={token}>{findField(form, token)?.name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.map((row) => (
              <tr
                key={row.line}
                className={clsx('h-7 border-t border-line *:px-2.5', row.errors.length > 0 && 'bg-bad-soft')}
              >
                <td className="text-muted tabular-nums">
                  {row.line}
                  {row.errors.length > 0 && (
                    <CircleAlert
                      role="img"
                      aria-label="Has errors"
                      size={12}
                      className="ml-1 inline align-[-1px] text-bad"
                    />
                  )}
                </td>
                {columns.map((token) => (
                  <td key={token}>{cellOf(row, token)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {unseen > 0 && (
          <p className="border-t border-line px-2.5 py-1.5 text-xs text-muted">And {counted(unseen, 'more row')}</p>
        )}
      </Scroller>
      {failed > 0 && (
        <Scroller label="Errors" className="max-h-28 shrink-0 rounded-lg border border-bad/20 bg-bad-soft px-3 py-2">
          <ul className="space-y-1 text-xs wrap-anywhere">
            {errors.map(({ line, errors: messages }) => (
              <li key={line}>
                <strong className="font-semibold text-bad">Line {line}:</strong> {messages.join(' ')}
              </li>
            ))}
            {failed > errors.length && <li>And {counted(failed - errors.length, 'more row')} with errors</li>}
          </ul>
        </Scroller>
      )}
    </>
  );
}

function cellOf({ id, data }: CsvRow, token: string): string {
  const value = token === ID_FIELD.token ? id : getKey(data, token);
  return shorten(
    itemsIn(value ?? null)
      .map(nameOfAttachment)
      .join(', '),
    LONGEST_CELL,
  );
}
