// The statements that a walk sent to the database.

import type { ReactElement } from 'react';
import type { SentQuery } from '#shared/api/records.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { counted, shorten } from '#shared/values/text.ts';
import { durationLabel } from '../../ui/duration-label.ts';
import { Note } from '../../ui/Note.tsx';
import { type SqlPart, sqlLines } from './sql-lines.ts';

const LONGEST_PARAMETER = 200;

const COLOURS: Readonly<Record<SqlPart['kind'], string>> = {
  keyword: 'text-type-object',
  parameter: 'whitespace-nowrap text-type-text',
  plain: 'text-ink',
};

function numbered<Item>(items: readonly Item[]): readonly (readonly [number, Item])[] {
  return items.map((item, index) => [index + 1, item]);
}

export function QueryList({ queries }: { readonly queries: readonly SentQuery[] }): ReactElement {
  if (queries.length === 0) return <Note>The script read no records.</Note>;
  return (
    <ol className="space-y-3">
      {numbered(queries).map(([number, query]) => (
        <Statement key={number} number={number} query={query} />
      ))}
    </ol>
  );
}

function Statement({ number, query }: { readonly number: number; readonly query: SentQuery }): ReactElement {
  const { sql, parameters, rows, ms } = query;
  return (
    <li className="divide-y divide-line rounded-lg border border-line bg-surface text-xs wrap-anywhere">
      <p className="flex justify-between px-3 py-1.5">
        <span className="font-medium">Statement {number}</span>
        <span className="text-muted">
          {counted(rows, 'row')} · {durationLabel(ms)}
        </span>
      </p>
      <code className="block px-3 py-2 leading-4.5">
        {numbered(sqlLines(sql)).map(([line, { depth, parts }]) => (
          <span key={line} className="block pl-[4ch] -indent-[4ch]" style={{ marginLeft: `${2 * depth}ch` }}>
            {parts.map(({ kind, text, offset }) => (
              <span key={offset} className={COLOURS[kind]}>
                {text}
              </span>
            ))}
          </span>
        ))}
      </code>
      {parameters.length > 0 && (
        <p className="flex flex-wrap gap-x-3 gap-y-0.5 px-3 py-1.5">
          <span className="text-muted">Parameters</span>
          {numbered(parameters).map(([place, value]) => (
            <code key={place}>
              <span className={COLOURS.parameter}>?{place}</span> {shorten(stringifyJson(value), LONGEST_PARAMETER)}
            </code>
          ))}
        </p>
      )}
    </li>
  );
}
