// What runners ask of the store. What a run depends on is asked for until an outage of the database is over.
import type { ParentCalls, StoredRun } from '../runner/protocol.ts';
import { outageOf, persist } from '../store/outage.ts';
import type { Store } from '../store/store.ts';
import type { News } from './news.ts';

export function parentCalls(store: Store, news: News): ParentCalls {
  const { answers, drafts, files, inputs, runs, runWriter, vault } = store;
  return {
    flow: (name) => inWords(drafts.flow(name)),
    action: (name) => inWords(drafts.action(name)),
    forms: () => inWords(drafts.forms()),
    input: (id) => inWords(inputs.get(id)),
    version: (id) => inWords(runs.version(id)),
    output: (id) => inWords(runs.output(id)),
    explainRecords: (request) => inWords(answers.explain(request)),
    addFile: (id, bytes) => persist(() => files.add(id, bytes)),
    file: (id) => persist(() => files.get(id)),
    connector: (name) => persist(() => vault.connector(name)),
    claim: (lease, milliseconds) => persist(() => vault.claim(lease, milliseconds)),
    release: (lease, kept) => persist(() => vault.release(lease, kept)),
    answers: (id) => persist(() => runs.answers(id)),
    storedRun: (id) => persist(() => loadRun(store, id)),
    records: (request, place) => answers.answer(request, place),
    async advance(attempt, progress): Promise<boolean> {
      const isStored = await runWriter.advance(attempt, progress);
      if (isStored && progress.events.length > 0) news.tell({ id: attempt.id, hasEnded: false });
      return isStored;
    },
  };
}

/** An error loses its code on the way to a runner and back. */
function inWords<T>(reading: Promise<T>): Promise<T> {
  return reading.catch((error) => {
    const outage = outageOf(error);
    throw outage ? new Error(outage) : error;
  });
}

/** The events come first, so that the journal has all that they tell of. */
async function loadRun({ inputs, runs }: Store, id: string): Promise<StoredRun> {
  const [{ inputId, ...origin }, events] = await Promise.all([runs.origin(id), runs.events(id)]);
  const [input, journal] = await Promise.all([inputs.get(inputId), runs.journal(id)]);
  if (!input) throw new Error(`The input of run ${id} is missing.`);
  return { ...origin, id, input, journal, events: events.map(({ event }) => event) };
}
