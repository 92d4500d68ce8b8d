// The published versions of flows, and the triggers that start them.

import type { Kysely } from 'kysely';
import type { Flow } from '#shared/flow/flow.ts';
import { Timetable } from '#shared/triggers/timetable.ts';
import { type Trigger, triggerOf } from '#shared/triggers/trigger.ts';
import { sameContent } from '#shared/values/compare.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { readStep } from '#shared/values/path.ts';
import type { Value } from '#shared/values/value.ts';
import { noSuchFlow, Refusal } from '../refusal.ts';
import type { Sealer } from './sealer.ts';
import { flowIn } from './stored-json.ts';
import type { Tables } from './tables.ts';

export interface Published {
  readonly flow: Flow;
  readonly publishedAt: number | null;
  readonly nextTickAt: number | null;
}

type TriggerColumns = Pick<Tables['flows'], 'hook_path' | 'next_tick_at'>;

const NO_TRIGGER: TriggerColumns = { hook_path: null, next_tick_at: null };
/** A flow can be renamed, so its secret is not sealed to its name. */
const SECRET_OWNER = 'webhook';

export class PublishedFlows {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly sealer: Sealer,
  ) {}

  async all(): Promise<readonly Flow[]> {
    const rows = await this.db.selectFrom('flows').select('published').orderBy('name').execute();
    return rows.flatMap(({ published }) => (published === null ? [] : [flowIn(published)]));
  }

  async get(name: string): Promise<Published | undefined> {
    const row = await this.db
      .selectFrom('flows')
      .select(['published', 'published_at', 'next_tick_at'])
      .where('name', '=', name)
      .executeTakeFirst();
    if (!row?.published) return undefined;
    return { flow: flowIn(row.published), publishedAt: row.published_at, nextTickAt: row.next_tick_at };
  }

  async nameAtPath(path: string): Promise<string | undefined> {
    return (await this.db.selectFrom('flows').select('name').where('hook_path', '=', path).executeTakeFirst())?.name;
  }

  /**
   * Within a change. Their drafts are stored, and their triggers are sound.
   * @throws Refusal if two flows would have one path.
   */
  async put(flows: readonly Flow[]): Promise<void> {
    // Two of them may trade paths.
    for (const { name } of flows) await this.update(name, { hook_path: null });
    for (const flow of flows) {
      const before = await this.get(flow.name);
      const columns = triggerColumns(triggerOf(flow));
      const holder = columns.hook_path === null ? undefined : await this.nameAtPath(columns.hook_path);
      if (holder !== undefined)
        throw new Refusal(
          409,
          `The flow "${flow.name}" cannot have the path "${columns.hook_path}": "${holder}" has it.`,
        );
      // A tick that is due must not be lost to a new version of the same schedule.
      const due = before && sameContent(timesOf(before.flow), timesOf(flow)) ? before.nextTickAt : null;
      const version = { published: stringifyJson(flow), published_at: Date.now() };
      await this.update(flow.name, { ...version, ...columns, next_tick_at: due ?? columns.next_tick_at });
    }
  }

  /** Within a change. */
  withdraw(name: string): Promise<void> {
    return this.update(name, { published: null, published_at: null, ...NO_TRIGGER });
  }

  /** Of those whose schedule has a tick by then. */
  async namesDue(until: number): Promise<readonly string[]> {
    return (await this.db.selectFrom('flows').select('name').where('next_tick_at', '<=', until).execute()).map(
      ({ name }) => name,
    );
  }

  setNextTick(name: string, at: number | null): Promise<void> {
    return this.update(name, { next_tick_at: at });
  }

  /** `null` if it has none, and `undefined` if that was sealed with another key. */
  async secretOf(name: string): Promise<string | null | undefined> {
    const row = await this.db.selectFrom('flows').select('webhook_secret').where('name', '=', name).executeTakeFirst();
    return row?.webhook_secret ? this.sealer.unseal<string>(row.webhook_secret, SECRET_OWNER) : null;
  }

  /** Within a change. */
  setSecret(name: string, secret: string): Promise<void> {
    return this.update(name, { webhook_secret: this.sealer.seal(secret, SECRET_OWNER) });
  }

  private async update(name: string, columns: Partial<Tables['flows']>): Promise<void> {
    const update = this.db.updateTable('flows').set(columns).where('name', '=', name);
    if (!(await update.executeTakeFirstOrThrow()).numUpdatedRows) throw noSuchFlow(name);
  }
}

function timesOf({ trigger = null }: Flow): readonly Value[] {
  return ['type', 'cron', 'timezone'].map((key) => readStep(trigger, key));
}

/** @throws FormatError if a schedule is faulty. */
export function triggerColumns(trigger: Trigger | undefined): TriggerColumns {
  if (trigger?.type === 'schedule')
    return { ...NO_TRIGGER, next_tick_at: new Timetable(trigger).next(Date.now()) ?? null };
  return { ...NO_TRIGGER, hook_path: trigger?.path ?? null };
}
