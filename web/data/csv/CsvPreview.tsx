// What the server made of a CSV file: its notes, its first rows, and its errors by line.
import type { ReactElement } from 'react';
import type { CsvReply } from '#shared/api/records.ts';
import { counted } from '#shared/values/text.ts';
import { getKey } from '#shared/values/value.ts';
import { Note } from '../../ui/Note.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { PlainTable } from '../PlainTable.tsx';

export function CsvPreview({ reply }: { readonly reply: CsvReply }): ReactElement {
  const { columns, preview, errors, failed, notes } = reply;
  const rows = preview.map(({ line, id = null, data, errors: faults }) => ({
    key: String(line),
    cells: [line, ...columns.map((token) => getKey({ ...data, id }, token) ?? null)],
    isFaulty: faults.length > 0,
  }));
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
      <PlainTable label="First rows" columns={['CSV line', ...columns]} rows={rows} />
      {failed > 0 && (
        <Scroller className="max-h-28 shrink-0">
          <ul aria-label="Errors" className="space-y-1 text-xs">
            {errors.map(({ line, errors: faults }) => (
              <li key={line} className="flex gap-2 wrap-anywhere">
                <span className="shrink-0 font-medium text-bad tabular-nums">Line {line}</span> {faults.join(' ')}
              </li>
            ))}
            {failed > errors.length && (
              <li className="text-muted">And {counted(failed - errors.length, 'more row')}.</li>
            )}
          </ul>
        </Scroller>
      )}
    </>
  );
}
