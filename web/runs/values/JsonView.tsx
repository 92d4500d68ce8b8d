import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Path } from '#shared/values/path.ts';
import { Pending } from '../../ui/Notice.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { useRows } from '../../ui/use-rows.ts';
import { linesQuery, PAGE_SIZE, usePages, type ValueSource } from './pages.ts';

const LINE_HEIGHT = 19;

/** A line of indented JSON: its indent and key, its value, and what closes it. */
const LINE = /^(\s*(?:"(?:[^"\\]|\\.)*": )?)(.*?)(,?)$/;

interface JsonViewProps {
  readonly source: ValueSource;
  readonly path: Path;
}

export function JsonView({ source, path }: JsonViewProps): ReactElement {
  const { data, error, refetch } = useQuery(linesQuery(source, path, 0));
  if (error || !data) return <Pending what="the value" error={error} onRetry={refetch} />;
  return <Lines source={source} path={path} count={data.size} />;
}

function Lines({ source, path, count }: JsonViewProps & { readonly count: number }): ReactElement {
  const view = useRows(count, LINE_HEIGHT);
  const pages = usePages(view.first, view.last, (page) => linesQuery(source, path, page));
  const numberWidth = `${String(count).length + 3}ch`;
  return (
    <Scroller ref={view.scroller} className="flex-1 border-t border-line font-mono text-xs">
      <code className="relative my-1 block overflow-y-clip" style={{ height: view.height }}>
        {view.rows.map(({ index, top }) => {
          const page = pages.get(Math.floor(index / PAGE_SIZE));
          const line = page?.data?.lines[index % PAGE_SIZE] ?? page?.error?.message ?? '';
          const [, start, value = line, end] = LINE.exec(line) ?? [];
          return (
            <div
              key={index}
              data-line={index + 1}
              style={{ top, lineHeight: `${LINE_HEIGHT}px` }}
              className="absolute whitespace-pre"
            >
              <span
                className="inline-block pr-[1.5ch] text-right text-muted select-none"
                style={{ width: numberWidth }}
                aria-hidden
              >
                {index + 1}
              </span>
              {start}
              <span className={colourOfJson(value)}>{value}</span>
              {end}
            </div>
          );
        })}
      </code>
    </Scroller>
  );
}

function colourOfJson(value: string): string {
  if (value.startsWith('"')) return 'text-type-text';
  if (/^[-\d]/.test(value)) return 'text-type-number';
  return value === 'true' || value === 'false' ? 'text-type-boolean' : 'text-muted';
}
