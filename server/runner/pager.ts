// Serves views of a run's values. A card's values are not stored: the run is replayed up to the card.
import type { ViewQuery } from '#shared/api/values.ts';
import { chartOf } from '#shared/charts/chart.ts';
import type { RunEvent } from '#shared/engine/events.ts';
import { replayHost } from '#shared/engine/journal.ts';
import { recall, type Wanted } from '#shared/engine/recall.ts';
import { snapshotOf } from '#shared/engine/snapshot.ts';
import type { Steps } from '#shared/engine/watcher.ts';
import { writeValue } from '#shared/formats/write-value.ts';
import { RunError } from '#shared/runtime/errors.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { RecentCache } from '#shared/runtime/recent-cache.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { entriesPage, jsonLines, linesPage } from '#shared/values/page.ts';
import { type Path, parsePath, readPath } from '#shared/values/path.ts';
import { matchesPage } from '#shared/values/search.ts';
import type { Value } from '#shared/values/value.ts';
import { Refusal } from '../refusal.ts';
import { parseStored } from '../store/stored-json.ts';
import { type Job, jobOf, storedInput } from './job.ts';
import type { Programs } from './programs.ts';
import type { ParentCalls, Viewed } from './protocol.ts';
import { pause } from './world.ts';

/** These share the runner's memory with its runs, so they are few, and are let go when nobody is looking. */
const VALUES_KEPT = 3;
const KEEP_MS = 60_000;

export class Pager {
  private readonly values = new RecentCache<Promise<Value>>(VALUES_KEPT);
  private readonly lines = new RecentCache<readonly string[]>(1);
  /** Of a run that has ended. Stepping through a loop replays one run again and again. */
  private readonly jobs = new RecentCache<Job>(1);
  private readonly expiry = setTimeout(() => {
    this.jobs.clear();
    this.values.clear();
    this.lines.clear();
  }, KEEP_MS).unref();

  constructor(
    private readonly parent: ParentCalls,
    private readonly programs: Programs,
    private readonly limits: Limits,
  ) {}

  async view(viewed: Viewed, query: ViewQuery): Promise<string> {
    this.expiry.refresh();
    const name = JSON.stringify(viewed);
    const steps = pathOf(query.path);
    const finding = this.values.get(name) ?? this.values.set(name, this.find(viewed));
    // A run that is under way may get there yet.
    finding.catch(() => this.values.delete(name));
    const value = readPath(await finding, steps);
    switch (query.view) {
      case 'entries':
        return stringifyJson(entriesPage(value, query.offset, query.limit));
      case 'lines': {
        const lines = this.lines.get(name + query.path) ?? this.lines.set(name + query.path, jsonLines(value));
        return stringifyJson(linesPage(lines, query.offset, query.limit));
      }
      case 'matches':
        return stringifyJson(matchesPage(value, query.search, query.offset, query.limit));
      case 'chart':
        return stringifyJson(chartOf(value, query));
      case 'download':
        return writeValue(value, query.format);
    }
  }

  async snapshot(id: string, steps: Steps): Promise<string> {
    this.expiry.refresh();
    const { program, input, trigger, journal, events } = await this.jobOf(id);
    const last = events.findLast((event) => event.type === 'frame.started' && isOutermostLoop(event));
    if (last?.type !== 'frame.started') return stringifyJson({ cards: [], frames: [] });
    const host = replayHost(journal, { seed: id, pause });
    return stringifyJson(await snapshotOf(program, { input, trigger, host, limits: this.limits }, steps, last.key));
  }

  private async jobOf(id: string): Promise<Job> {
    const job = this.jobs.get(id) ?? jobOf(await this.parent.storedRun(id), this.programs);
    return job.events.at(-1)?.type === 'run.finished' ? this.jobs.set(id, job) : job;
  }

  private async find(viewed: Viewed): Promise<Value> {
    if ('inputId' in viewed) return storedInput(this.parent, viewed.inputId);
    const { runId: id, of, key, item } = viewed;
    if (of === 'result') {
      const output = await this.parent.output(id);
      if (output === null) throw new Refusal(404, 'The run has no result.');
      return parseStored(output);
    }
    const { program, input, trigger, journal, events } = await this.jobOf(id);
    if (of === 'input') return input;
    const host = replayHost(journal, { seed: id, pause });
    const wanted: Wanted = { of, key, item: item === '' ? [] : item.split(',').map(Number) };
    const found = mayHaveHad(wanted, events)
      ? await recall(program, { input, trigger, host, limits: this.limits }, wanted)
      : undefined;
    if (found === undefined) throw new Refusal(404, `The run did not get as far as the ${of} of "${key}".`);
    return found;
  }
}

/** A replay that looks for what the run never reached would repeat what stopped it: a spin, or its use of memory. */
function mayHaveHad({ of, key }: Wanted, events: readonly RunEvent[]): boolean {
  return events.some((event) => {
    if (of === 'loop') return event.type === 'frame.started' && event.key === key;
    if (event.type === 'card.finished') return event.key === key;
    // A card in a loop reports only its first item, and others may have finished beside that.
    return event.type === 'card.started' && event.key === key && (of === 'inputs' || event.item.length > 0);
  });
}

/** The frame of an If or a Try inside a loop has one index too, but not as a value of its own. */
function isOutermostLoop({ item, values }: Extract<RunEvent, { type: 'frame.started' }>): boolean {
  return item.length === 1 && readPath(values.value, ['index']) !== null;
}

function pathOf(text: string): Path {
  try {
    return parsePath(text);
  } catch (error) {
    throw error instanceof RunError ? new Refusal(400, error.message) : error;
  }
}
