// A walk of three hops with a nested _exists, beside hand-written SQL on the same tables, and on tables of two sizes.
import { join } from 'node:path';
import Database from 'libsql';
import type { Form, FormRecord } from '#shared/records/form.ts';
import type { RecordOutcome } from '#shared/records/request.ts';
import type { Store } from '../server/store/store.ts';
import { parseStored } from '../server/store/stored-json.ts';
import { type Comparison, type Contender, race } from './measure.ts';
import { card, runFlow } from './run-flow.ts';
import { withStore } from './scratch-store.ts';

const WALKS = 200;
const STORIES = 66;
const TASKS = 2;
/** An epic, its feature, that one's plan, and the plan's stories with their tasks. */
const TREE = 3 + STORIES * (1 + TASKS);
const TREES_A_COMMIT = 100;

const formOf = (token: string, field: string, source?: string, multiple = false): Form => ({
  pbcToken: 'bench',
  token,
  name: token,
  fields: [
    { token: 'title', name: 'Title', control: 'input' },
    { token: field, name: field, control: source ? 'acl' : 'number', source, multiple },
  ],
});
const FORMS = {
  epic: formOf('epic', 'feature', 'feature'),
  feature: formOf('feature', 'plan', 'plan'),
  plan: formOf('plan', 'stories', 'story', true),
  story: formOf('story', 'tasks', 'task', true),
  task: formOf('task', 'hours'),
};

const SCRIPT = `_([pbcToken: 'bench', formEntityToken: 'epic', id: $.item]).feature.plan.stories._filter {
  it.title._startsWith('Story') && it.tasks._exists { it.hours > 7 }
}`;

const BY_HAND = `
  select story.data from record_links a
  cross join record_links b on b.form = 'bench/feature' and b.record_id = a.target_id and b.field = 'plan'
  cross join record_links c on c.form = 'bench/plan' and c.record_id = b.target_id and c.field = 'stories'
  cross join records story on story.form = 'bench/story' and story.id = c.target_id
  where a.form = 'bench/epic' and a.record_id = ? and a.field = 'feature' and story.data ->> 'title' glob 'Story*'
  and exists (
    select 1 from record_links d cross join records task on task.form = 'bench/task' and task.id = d.target_id
    where d.form = 'bench/story' and d.record_id = story.id and d.field = 'tasks' and task.data ->> 'hours' > 7)
  order by c.position`;

const idsFrom = (first: number, count: number): number[] => Array.from({ length: count }, (_, at) => first + at);
const hoursOf = (task: number): number => task % 10;
const tasksOf = (story: number): number[] => idsFrom(story * TASKS, TASKS);
const storiesOf = (tree: number): FormRecord[] =>
  idsFrom(tree * STORIES, STORIES).map((id) => ({ id, title: `Story ${id}`, tasks: tasksOf(id) }));

async function fill(store: Store, trees: number): Promise<void> {
  for (const form of Object.values(FORMS)) await store.forms.put(form);
  for (let first = 0; first < trees; first += TREES_A_COMMIT) {
    const ids = idsFrom(first, Math.min(TREES_A_COMMIT, trees - first));
    const stories = ids.flatMap(storiesOf);
    const tasks = idsFrom(first * STORIES * TASKS, stories.length * TASKS);
    await store.change(async ({ writer }) => {
      await writer.put(
        FORMS.epic,
        ids.map((id) => ({ id, title: `Epic ${id}`, feature: id })),
      );
      await writer.put(
        FORMS.feature,
        ids.map((id) => ({ id, title: `Feature ${id}`, plan: id })),
      );
      await writer.put(
        FORMS.plan,
        ids.map((id) => ({ id, title: `Plan ${id}`, stories: idsFrom(id * STORIES, STORIES) })),
      );
      await writer.put(FORMS.story, stories);
      await writer.put(
        FORMS.task,
        tasks.map((id) => ({ id, title: `Task ${id}`, hours: hoursOf(id) })),
      );
    });
  }
}

/** The walks start all over the tables. */
async function contendersOn(
  store: Store,
  folder: string,
  records: number,
): Promise<Record<'walk' | 'byHand', Contender>> {
  const trees = Math.ceil(records / TREE);
  await fill(store, trees);
  const starts = idsFrom(0, WALKS).map((at) => Math.floor((at * trees) / WALKS));
  const expected = starts.map((tree) =>
    storiesOf(tree).filter(({ id }) => tasksOf(Number(id)).some((task) => hoursOf(task) > 7)),
  );
  const cards = [
    card('each', 'list.map', { list: '{{input}}', flo: [card('walk', 'script.run', { script: SCRIPT })] }),
  ];
  const walk = (): unknown =>
    runFlow({ format: 1, name: 'Walks', cards }, starts, {
      records: async (_call, request) => parseStored<RecordOutcome>(await store.answers.answer(request)),
    });
  const statement = new Database(join(folder, 'flowdeck.db')).prepare(BY_HAND).raw();
  const byHand = (): unknown => starts.map((id) => statement.all([id]).map((row) => JSON.parse(String(row))));
  return { walk: { work: walk, expected }, byHand: { work: byHand, expected } };
}

export function walks(): Promise<readonly Comparison[]> {
  return withStore((smallStore, smallFolder) =>
    withStore(async (largeStore, largeFolder) => {
      const small = await contendersOn(smallStore, smallFolder, 10_000);
      const large = await contendersOn(largeStore, largeFolder, 1_000_000);
      const all = await race({
        small: small.walk,
        smallByHand: small.byHand,
        large: large.walk,
        largeByHand: large.byHand,
      });
      const ms = (name: Parameters<typeof all>[0]): number => all(name) / WALKS;
      return [
        {
          what: 'A walk among 10,000 records',
          figure: ms('small'),
          against: 'hand-written SQL',
          base: ms('smallByHand'),
          most: 2,
        },
        {
          what: 'A walk among 1,000,000',
          figure: ms('large'),
          against: 'hand-written SQL',
          base: ms('largeByHand'),
          most: 2,
        },
        { what: 'A walk among 1,000,000', figure: ms('large'), against: 'among 10,000', base: ms('small'), most: 2 },
      ];
    }),
  );
}
