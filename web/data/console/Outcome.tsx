// How a walk went: its result or its error, what it printed, and its queries.
import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SentQuery, WalkReply } from '#shared/api/records.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { type Preview, sizeAt } from '#shared/values/preview.ts';
import { counted, shorten } from '#shared/values/text.ts';
import { Note } from '../../designer/inspector/controls/Note.tsx';
import { ValueViewer } from '../../runs/values/ValueViewer.tsx';
import { durationLabel } from '../../ui/value-label.ts';
import { Scroller } from '../records/Scroller.tsx';
import { laidOut } from './sql-layout.ts';

const CODE = 'font-mono text-xs whitespace-pre-wrap wrap-anywhere';
const LONGEST_PARAMETERS = 2000;

/** @param id Tells this result from any other. */
export function Outcome({ id, reply }: { readonly id: string; readonly reply: WalkReply }): ReactElement {
  const { result, error, queries, log } = reply;
  return (
    <>
      <div className="flex min-h-0 flex-1 *:min-h-0">
        {result && <ValueViewer title="result" note={cutNote(result)} source={{ id, value: result.value }} />}
        {error && (
          <div
            role="alert"
            className="m-4 flex flex-1 gap-2 self-start rounded-lg border border-bad/20 bg-bad-soft p-3"
          >
            <CircleAlert size={15} className="mt-0.5 shrink-0 text-bad" aria-hidden />
            <p className="min-w-0 wrap-anywhere">
              <strong className="block font-semibold">
                Failed{error.line !== undefined && ` at line ${error.line}`}
              </strong>
              {error.message}
            </p>
          </div>
        )}
      </div>
      {log.length > 0 && (
        <Scroller label="Log" className="max-h-28 shrink-0 space-y-2 border-t border-line p-3">
          <h2 className="eyebrow">Log</h2>
          <pre className={CODE}>{log.join('\n')}</pre>
        </Scroller>
      )}
      <Scroller label="SQL" className="max-h-[55%] shrink-0 space-y-2 border-t border-line bg-canvas p-3">
        <h2 className="eyebrow">SQL</h2>
        {queries.length === 0 && <Note>No query was sent.</Note>}
        {[...queries.entries()].map(([place, query]) => (
          <Query key={place} name={`Query ${place + 1}`} query={query} />
        ))}
      </Scroller>
    </>
  );
}

function Query({ name, query }: { readonly name: string; readonly query: SentQuery }): ReactElement {
  const { sql, parameters, rows, ms } = query;
  const values = parameters.map((value) => stringifyJson(value)).join(', ');
  return (
    <article
      aria-label={name}
      className="divide-y divide-line rounded-lg border border-line bg-surface *:px-3 *:py-1.5"
    >
      <p className="text-xs text-muted">
        <span className="font-medium text-ink">{name}</span> · {counted(rows, 'row')} · {durationLabel(ms)}
      </p>
      <pre className={CODE}>{laidOut(sql)}</pre>
      <p className="text-xs text-muted">
        Parameters <code className={`${CODE} ml-1 text-ink-soft`}>{shorten(values, LONGEST_PARAMETERS)}</code>
      </p>
    </article>
  );
}

function cutNote(result: Preview): string | undefined {
  if (Object.keys(result.sizes).length === 0) return undefined;
  return `cut short here; the whole has ${sizeAt(result).toLocaleString('en')}`;
}
