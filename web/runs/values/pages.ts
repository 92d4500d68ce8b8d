// Views of a value: worked out here when the value is at hand, else asked of the server, which replays the run.

import { type UseQueryOptions, type UseQueryResult, useQueries } from '@tanstack/react-query';
import type { ValueQuery } from '#shared/api/runs.ts';
import type { ValueView } from '#shared/api/values.ts';
import { type EntriesPage, entriesPage, jsonLines, type LinesPage, linesPage } from '#shared/values/page.ts';
import { formatPath, type Path, readPath } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import { type MatchesPage, matchesPage } from '#shared/values/search.ts';
import type { Value } from '#shared/values/value.ts';
import { withQuery } from '../../api/address.ts';
import { request } from '../../api/request.ts';

export type ValueSource =
  | { readonly id: string; readonly value: Value }
  | {
      readonly runId: string;
      readonly of: ValueQuery['of'];
      readonly key?: string;
      readonly item?: readonly number[];
      readonly preview: Preview | undefined;
    }
  | { readonly inputId: string; readonly preview: Preview };

type ViewParameters = Readonly<Record<string, string | number | undefined>>;

export const PAGE_SIZE = 200;
const KEEP_MS = 30_000;

export function entriesQuery(source: ValueSource, path: Path, page: number): UseQueryOptions<EntriesPage> {
  const offset = page * PAGE_SIZE;
  return viewOf(source, path, 'entries', { offset, limit: PAGE_SIZE }, (value) =>
    entriesPage(value, offset, PAGE_SIZE),
  );
}

export function linesQuery(source: ValueSource, path: Path, page: number): UseQueryOptions<LinesPage> {
  const offset = page * PAGE_SIZE;
  return viewOf(source, path, 'lines', { offset, limit: PAGE_SIZE }, (value) =>
    linesPage(jsonLines(value), offset, PAGE_SIZE),
  );
}

export function matchesQuery(source: ValueSource, search: string, page: number): UseQueryOptions<MatchesPage> {
  const offset = page * PAGE_SIZE;
  return viewOf(source, [], 'matches', { search, offset, limit: PAGE_SIZE }, (value) =>
    matchesPage(value, search, offset, PAGE_SIZE),
  );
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

/** @param compute What the server would answer, given the value at the path. */
export function viewOf<View>(
  source: ValueSource,
  path: Path,
  view: ValueView,
  parameters: ViewParameters,
  compute: (value: Value) => View,
): UseQueryOptions<View> {
  const address = addressOf(source, path, view, parameters);
  const options = {
    queryKey: [address],
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: KEEP_MS,
    structuralSharing: false,
  };
  const whole = valueAtHand(source);
  if (whole === undefined) return { ...options, queryFn: ({ signal }) => request('GET', address, undefined, signal) };
  const computed = (): View => compute(readPath(whole, path));
  return { ...options, queryFn: computed, initialData: computed };
}

/** `undefined` if only the server has all of it. */
export function valueAtHand(source: ValueSource): Value | undefined {
  if ('value' in source) return source.value;
  return source.preview && Object.keys(source.preview.sizes).length === 0 ? source.preview.value : undefined;
}

/** Under /api. For a value that the server does not know, it is no more than a name. */
export function addressOf(source: ValueSource, path: Path, view: ValueView, parameters: ViewParameters): string {
  const query = { path: formatPath(path), ...parameters };
  if ('value' in source) return withQuery(`${source.id}/${view}`, query);
  if ('inputId' in source) return withQuery(`/inputs/${source.inputId}/${view}`, query);
  const { runId, of, key, item = [] } = source;
  return withQuery(`/runs/${runId}/${view}`, { of, key, item: item.join(), ...query });
}
