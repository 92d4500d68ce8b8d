// Tries a walk for the Data area's console: a script that can only read, with the SQL that it causes.
import type { SentQuery, WalkReply, WalkRequest } from '#shared/api/records.ts';
import { quietStage } from '#shared/connectors/form.ts';
import { runScript } from '#shared/connectors/run-script.ts';
import type { Host } from '#shared/engine/host.ts';
import { failureOf } from '#shared/engine/run.ts';
import type { RecordOutcome } from '#shared/records/request.ts';
import { Budget } from '#shared/runtime/budget.ts';
import { toRunError } from '#shared/runtime/errors.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { preview } from '#shared/values/preview.ts';
import { shorten } from '#shared/values/text.ts';
import { parseStored } from '../store/stored-json.ts';
import type { ParentCalls } from './protocol.ts';
import { pause } from './world.ts';

const CONSOLE_SECONDS = 10;
const WHOLE_RESULT_CHARACTERS = 5_000_000;
const MOST_TOLD = 50;
const LONGEST_LINE = 2000;

export async function tryWalk({ script, data }: WalkRequest, parent: ParentCalls, limits: Limits): Promise<WalkReply> {
  const queries: SentQuery[] = [];
  const lines: string[] = [];
  const host: Host = {
    ...quietStage(pause).host,
    async records(_call, request): Promise<RecordOutcome> {
      if ('pbcToken' in request) return { failure: 'The console changes no record.' };
      const explained = await parent.explainRecords(request);
      if (queries.length < MOST_TOLD) queries.push(...explained.queries);
      return parseStored<RecordOutcome>(explained.outcome);
    },
  };
  const budget = new Budget({ limits, timeoutSeconds: CONSOLE_SECONDS, pause });
  const log = (line: string): void => void (lines.length < MOST_TOLD && lines.push(shorten(line, LONGEST_LINE)));
  try {
    return {
      result: preview(await runScript(script, { data }, { host, budget, log }), WHOLE_RESULT_CHARACTERS),
      error: null,
      queries,
      log: lines,
    };
  } catch (error) {
    return { result: null, error: { ...failureOf(error), ...toRunError(error).position }, queries, log: lines };
  }
}
