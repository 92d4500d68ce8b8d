// Views of a large value. A run's are under /api/runs/:id, with a ValueQuery; an upload's under /api/inputs/:id.
// GET …/entries   → EntriesPage
// GET …/lines     → LinesPage
// GET …/matches   ?search=TEXT → MatchesPage
// GET …/chart     ChartChoice → Chart
// GET …/download  ?format=json|csv → the whole value, as a file
import { z } from 'zod';
import { CHART_KINDS } from '../charts/chart.ts';
import { SUMMARIES } from '../charts/groups.ts';
import { FILE_FORMATS } from '../formats/write-value.ts';

export const VALUE_VIEWS = ['entries', 'lines', 'matches', 'chart', 'download'] as const;
export type ValueView = (typeof VALUE_VIEWS)[number];

const MOST_PER_PAGE = 1000;

/** Into the value, in the path grammar. */
const part = z.object({ path: z.string().default('') });
const paged = part.extend({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(MOST_PER_PAGE).default(100),
});

export const viewQuery = z.discriminatedUnion('view', [
  paged.extend({ view: z.literal('entries') }),
  paged.extend({ view: z.literal('lines') }),
  paged.extend({ view: z.literal('matches'), search: z.string().min(1).max(1000) }),
  part.extend({
    view: z.literal('chart'),
    kind: z.enum(CHART_KINDS).optional(),
    x: z.string().optional(),
    y: z.string().optional(),
    summary: z.enum(SUMMARIES).optional(),
  }),
  part.extend({ view: z.literal('download'), format: z.enum(FILE_FORMATS).default('json') }),
]);
export type ViewQuery = z.infer<typeof viewQuery>;
