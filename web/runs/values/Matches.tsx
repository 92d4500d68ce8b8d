// The parts of a whole value that hold a text.
import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatPath } from '#shared/values/path.ts';
import { type Match, patternOf } from '#shared/values/search.ts';
import { isContainer } from '#shared/values/value.ts';
import { Failure, Loading, Notice } from '../../ui/Notice.tsx';
import { useRows } from '../../ui/use-rows.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { valueLabel } from '../../ui/value-label.ts';
import { CopyPath } from './CopyPath.tsx';
import { matchesQuery, PAGE_SIZE, usePages, type ValueSource } from './pages.ts';
import { colourOf } from './ValueText.tsx';

const ROW_HEIGHT = 24;

interface MatchesProps {
  readonly source: ValueSource;
  readonly search: string;
  readonly onPick: (match: Match) => void;
}

export function Matches({ source, search: typed, onPick }: MatchesProps): ReactElement {
  const search = useSettled(typed);
  const { data, error, refetch } = useQuery(matchesQuery(source, search, 0));
  if (error) return <Failure title="The search failed" error={error} onRetry={refetch} />;
  if (!data || search !== typed) return <Loading what="matches" />;
  if (data.size === 0) return <Notice icon={SearchX} title={`No key or value holds "${search}"`} />;
  return (
    <>
      <output className="shrink-0 border-y border-line bg-canvas px-3 py-1 text-xs text-muted">
        {data.size.toLocaleString('en')} {data.size === 1 ? 'match' : 'matches'} in the whole value
      </output>
      <MatchList key={search} source={source} search={search} count={data.size} onPick={onPick} />
    </>
  );
}

function MatchList({ source, search, count, onPick }: MatchesProps & { readonly count: number }): ReactElement {
  const view = useRows(count, ROW_HEIGHT);
  const pages = usePages(view.first, view.last, (page) => matchesQuery(source, search, page));
  return (
    <div ref={view.scroller} className="flex-1 overflow-y-auto font-mono text-xs">
      <ul aria-label="Matches" className="relative overflow-clip" style={{ height: view.height }}>
        {view.rows.map(({ index, top }) => {
          const page = pages.get(Math.floor(index / PAGE_SIZE));
          const match = page?.data?.matches[index % PAGE_SIZE];
          return (
            <li
              key={index}
              className="group absolute flex w-full items-center px-3 hover:bg-canvas"
              style={{ top, height: ROW_HEIGHT }}
            >
              {match ? (
                <>
                  <button
                    type="button"
                    className="flex min-w-0 flex-1 gap-3 text-left -outline-offset-2"
                    onClick={() => onPick(match)}
                  >
                    <span className="max-w-1/2 shrink-0 truncate text-ink-soft">
                      <Marked text={formatPath(match.path)} search={search} />
                    </span>{' '}
                    <span className="truncate" style={{ color: colourOf(match.value) }}>
                      {isContainer(match.value) ? (
                        valueLabel(match)
                      ) : (
                        <Marked text={String(match.value)} search={search} />
                      )}
                    </span>
                  </button>
                  <CopyPath path={match.path} className="opacity-0 group-hover:opacity-100 focus-visible:opacity-100" />
                </>
              ) : (
                <span className="text-muted">{page?.error?.message ?? '…'}</span>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function Marked({ text, search }: { readonly text: string; readonly search: string }): ReactElement {
  const start = text.search(patternOf(search));
  if (start < 0) return <>{text}</>;
  const end = start + search.length;
  return (
    <>
      {text.slice(0, start)}
      <mark className="rounded-xs bg-warn-line text-on-warn">{text.slice(start, end)}</mark>
      {text.slice(end)}
    </>
  );
}
