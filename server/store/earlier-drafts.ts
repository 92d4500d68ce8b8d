// The earlier versions of each flow's draft.
import type { Kysely } from 'kysely';
import type { VersionSummary } from '#shared/api/flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { Refusal } from '../refusal.ts';
import { flowIn } from './stored-json.ts';
import type { Tables } from './tables.ts';
import { surplus } from './thinning.ts';

export class EarlierDrafts {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly name: string,
  ) {}

  /** The newest first. */
  list(): Promise<VersionSummary[]> {
    return this.db
      .selectFrom('earlier_drafts')
      .select(['number', 'saved_at as savedAt', 'reason', 'cards'])
      .where('flow_name', '=', this.name)
      .orderBy('number', 'desc')
      .execute();
  }

  /** Under the name that the flow has now. */
  async flow(number: number): Promise<Flow> {
    const row = await this.db
      .selectFrom('earlier_drafts')
      .select('draft')
      .where('flow_name', '=', this.name)
      .where('number', '=', number)
      .executeTakeFirst();
    if (!row) throw new Refusal(404, `The flow "${this.name}" has no version ${number}.`);
    return { ...flowIn(row.draft), name: this.name };
  }

  /** Within a transaction. */
  async keep(flow: Flow, savedAt: number, reason: VersionSummary['reason']): Promise<void> {
    const kept = await this.list();
    const number = (kept[0]?.number ?? 0) + 1;
    const version = { number, saved_at: savedAt, reason, cards: cardsIn(flow), draft: stringifyJson(flow) };
    await this.db
      .insertInto('earlier_drafts')
      .values({ flow_name: this.name, ...version })
      .execute();
    const edited = kept.filter((each) => each.reason === 'edit').reverse();
    for (const each of surplus(edited, Date.now())) {
      await this.db
        .deleteFrom('earlier_drafts')
        .where('flow_name', '=', this.name)
        .where('number', '=', each.number)
        .execute();
    }
  }
}

/** Those in frames and in helpers too. */
export function cardsIn(flow: Flow): number {
  return [flow, ...(flow.flows ?? [])].reduce((sum, each) => sum + outlineOf(each).cards.size, 0);
}
