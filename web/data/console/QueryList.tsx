// The statements that a walk sent to the database.
import type { ReactElement } from 'react';
import type { SentQuery } from '#shared/api/records.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { counted, shorten } from '#shared/values/text.ts';
import { Note } from '../../designer/inspector/controls/Note.tsx';
import { Highlighted } from '../../editor/Highlighted.tsx';
import { durationLabel } from '../../ui/value-label.ts';
import { sqlLines } from './sql-lines.ts';

const LONGEST_PARAMETER = 200;

export function QueryList({ queries }: { readonly queries: readonly SentQuery[] }): ReactElement {
  if (queries.length === 0) return <Note>The script read no records.</Note>;
  const numbered = queries.map((query, index) => ({ ...query, number: index + 1 }));
  return (
    <ol className="space-y-3">
      {numbered.map(({ number, sql, parameters, rows, ms }) => (
        <li key={number} className="divide-y divide-line rounded-lg border border-line bg-surface text-xs">
          <p className="flex justify-between px-3 py-1.5">
            <span className="font-medium">Statement {number}</span>
            <span className="text-muted">
              {counted(rows, 'row')} · {durationLabel(ms)}
            </span>
          </p>
          <pre className="overflow-x-auto px-3 py-2 font-mono leading-4.5">{sqlLines(sql)}</pre>
          {parameters.length > 0 && (
            <p className="px-3 py-1.5 wrap-anywhere">
              <span className="mr-2 text-muted">Parameters</span>
              <code>
                <Highlighted
                  syntax="json"
                  text={parameters.map((each) => shorten(stringifyJson(each), LONGEST_PARAMETER)).join(', ')}
                />
              </code>
            </p>
          )}
        </li>
      ))}
    </ol>
  );
}
