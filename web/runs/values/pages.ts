// Pages of a value: worked out here when the value is at hand, else asked of the server, which replays the run.
import { type UseQueryOptions, type UseQueryResult, useQueries } from '@tanstack/react-query';
import type { ValueQuery } from '#shared/api/runs.ts';
import { type EntriesPage, entriesPage, jsonLines, type LinesPage, linesPage } from '#shared/values/page.ts';
import { formatPath, type Path, readPath } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import type { Value } from '#shared/values/value.ts';
import { request, withQuery } from '../../api/request.ts';

export type ValueSource =
  | { readonly id: string; readonly value: Value }
  | {
      readonly runId: string;
      readonly of: ValueQuery['of'];
      readonly key?: string;
      readonly item?: readonly number[];
      readonly preview: Preview | undefined;
    };

export const PAGE_SIZE = 200;
const KEEP_MS = 30_000;

export function entriesQuery(source: ValueSource, path: Path, page: number): UseQueryOptions<EntriesPage> {
  return pageQuery('entries', source, path, page, (value, offset) => entriesPage(value, offset, PAGE_SIZE));
}

export function linesQuery(source: ValueSource, path: Path, page: number): UseQueryOptions<LinesPage> {
  return pageQuery('lines', source, path, page, (value, offset) => linesPage(jsonLines(value), offset, PAGE_SIZE));
}

/** The pages that hold the rows from `first` to `last`, by their number. */
export function usePages<Page>(
  first: number,
  last: number,
  queryOf: (page: number) => UseQueryOptions<Page>,
): ReadonlyMap<number, UseQueryResult<Page>> {
  const start = Math.floor(first / PAGE_SIZE);
  const numbers = Array.from({ length: Math.floor(last / PAGE_SIZE) - start + 1 }, (_, index) => start + index);
  const results = useQueries({ queries: numbers.map(queryOf) });
  return new Map(results.map((result, index) => [start + index, result]));
}

function pageQuery<Page>(
  view: string,
  source: ValueSource,
  path: Path,
  page: number,
  pageOf: (value: Value, offset: number) => Page,
): UseQueryOptions<Page> {
  const offset = page * PAGE_SIZE;
  const options = { staleTime: Number.POSITIVE_INFINITY, gcTime: KEEP_MS, structuralSharing: false };
  const atHand = (queryKey: readonly unknown[], value: Value): UseQueryOptions<Page> => {
    const compute = (): Page => pageOf(readPath(value, path), offset);
    return { ...options, queryKey, queryFn: compute, initialData: compute };
  };
  if ('value' in source) return atHand([view, source.id, path, page], source.value);

  const { runId, of, key, item = [], preview } = source;
  const address = withQuery(`/runs/${runId}/${view}`, {
    of,
    key,
    item: item.join(),
    path: formatPath(path),
    offset,
    limit: PAGE_SIZE,
  });
  if (preview && Object.keys(preview.sizes).length === 0) return atHand([address], preview.value);
  return { ...options, queryKey: [address], queryFn: ({ signal }) => request('GET', address, undefined, signal) };
}
