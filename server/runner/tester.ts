// Makes tests of past runs, and replays a flow's tests.
import type { TestsReply } from '#shared/api/tests.ts';
import { keyOfAction } from '#shared/connectors/link.ts';
import type { JournalEntry } from '#shared/engine/journal.ts';
import { type DependencySource, loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { pinsOf } from '#shared/flow/pins.ts';
import { readFlow, UNNAMED } from '#shared/flow/read-flow.ts';
import { readJsonFile } from '#shared/formats/read-file.ts';
import { RunError } from '#shared/runtime/errors.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { recordTest } from '#shared/testing/record-test.ts';
import { replayTest, type TestOutcome } from '#shared/testing/replay-test.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { readStep } from '#shared/values/path.ts';
import { refuseIfFaulty } from '../flow-errors.ts';
import { readFlowFile } from '../flow-file.ts';
import { Refusal, refusalOf } from '../refusal.ts';
import { modeOf, parseStored, readVersion } from '../store/stored-json.ts';
import { valueOfInput } from './job.ts';
import type { NamedBytes, ParentCalls, TestSubject } from './protocol.ts';
import { pause } from './world.ts';

export class Tester {
  constructor(
    private readonly parent: ParentCalls,
    private readonly limits: Limits,
  ) {}

  async record(id: string, name: string): Promise<string> {
    const { version, input, trigger, journal } = await this.parent.storedRun(id);
    const { usePins, until } = modeOf(version);
    if (until) throw new Refusal(422, 'Only a run of the whole flow can be a test.');
    const loaded = readVersion(version);
    const past = {
      loaded,
      input: valueOfInput(input),
      trigger: trigger === null ? null : parseStored(trigger),
      seed: id,
      pins: usePins ? pinsOf(loaded.flow) : {},
      journal: journal.map((entry) => parseStored<JournalEntry>(entry)),
    };
    try {
      return stringifyJson(await recordTest(name, past, { limits: this.limits, pause }));
    } catch (error) {
      throw error instanceof RunError ? new Refusal(422, error.message) : error;
    }
  }

  async run(subject: TestSubject): Promise<string> {
    const { limits } = this;
    const flow =
      subject.kind === 'files'
        ? readFlowFile(subject.flow, limits)
        : readFlow(readStep(readJsonFile(subject.body, limits), 'flow'), {
            defaultName: UNNAMED,
            place: 'flow',
            limits,
          });
    const loaded = await loadFlow(flow, this.sourceFor(flow, subject.kind === 'files' ? subject.all : []));
    refuseIfFaulty(loaded.flow, { stored: loaded.stored, limits });
    const outcomes: TestOutcome[] = [];
    for (const test of flow.tests ?? []) outcomes.push(await replayTest(loaded, test, { limits, pause }));
    return stringifyJson({ outcomes } satisfies TestsReply);
  }

  /** It has no forms: a test's answers hold those of its run. */
  private sourceFor({ tests = [] }: Flow, files: readonly NamedBytes[]): DependencySource {
    const saved = new Map(
      tests.flatMap(({ actions = [] }) =>
        actions.map((link) => [keyOfAction({ ...link, action: link.action.name }), link] as const),
      ),
    );
    return {
      flow: async (name) => this.flowNamed(name, files) ?? this.parent.flow(name),
      action: async (name) => {
        const link = await this.parent.action(name);
        return 'fault' in link ? (saved.get(keyOfAction(name)) ?? link) : link;
      },
    };
  }

  private flowNamed(name: string, files: readonly NamedBytes[]): Flow | undefined {
    for (const file of files) {
      try {
        const flow = readFlowFile(file, this.limits);
        if (flow.name === name) return flow;
      } catch (error) {
        // It is reported when its own turn comes.
        if (!refusalOf(error)) throw error;
      }
    }
    return undefined;
  }
}
