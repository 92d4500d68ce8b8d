// Views of a large value: of a run's, or of an upload.

import { z } from 'zod';
import { CHART_KINDS } from '../charts/chart.ts';
import { SUMMARIES } from '../charts/groups.ts';
import { FILE_FORMATS } from '../formats/write-value.ts';
import { limit, offset } from './parts.ts';

const MOST_PER_PAGE = 1000;

/** Into the value, in the path grammar. */
const part = z.object({ path: z.string().default('') });
const paged = part.extend({
  offset,
  limit: limit(100, MOST_PER_PAGE),
});

export const VIEW_QUERIES = {
  entries: paged,
  lines: paged,
  matches: paged.extend({ search: z.string().min(1).max(1000) }),
  chart: part.extend({
    kind: z.enum(CHART_KINDS).optional(),
    x: z.string().optional(),
    y: z.string().optional(),
    summary: z.enum(SUMMARIES).optional(),
  }),
  download: part.extend({ format: z.enum(FILE_FORMATS).default('json') }),
};

export type ValueView = keyof typeof VIEW_QUERIES;
export type ViewQuery = { [View in ValueView]: { view: View } & z.infer<(typeof VIEW_QUERIES)[View]> }[ValueView];
