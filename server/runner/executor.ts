// The runs that a runner holds.
import type { Answer } from '#shared/engine/answers.ts';
import { failureOf } from '#shared/engine/run.ts';
import { Halt } from '#shared/runtime/errors.ts';
import type { Step } from '#shared/runtime/step.ts';
import type { Attempt, Ending, Progress } from '../store/run-writer.ts';
import { parseStored } from '../store/stored-json.ts';
import { endingWithoutResult } from './ending.ts';
import { Execution, type Surroundings } from './execution.ts';
import { type Job, jobOf } from './job.ts';
import type { Programs } from './programs.ts';

interface Held {
  job?: Job;
  execution?: Execution;
  last?: Step<Progress>;
}

const CANCELLED = 'The run was cancelled.';

export class Executor {
  private readonly runs = new Map<string, Held>();
  private isHandingOver = false;

  constructor(
    private readonly programs: Programs,
    private readonly surroundings: Surroundings,
  ) {}

  hold(id: string, job: Job): void {
    this.runs.set(id, { job });
  }

  /** Begins a run that is not stored yet. Gives all of it if it ends at once, and else holds it. */
  headStart(id: string, job: Job): Progress | undefined {
    const execution = new Execution(id, job, undefined, this.surroundings);
    const last = execution.start();
    if (!(last instanceof Promise)) return last;
    last.catch(() => undefined);
    this.runs.set(id, { execution, last });
    return undefined;
  }

  /** Gives an ending alone if the run could not be begun, or its end could not be told. */
  async execute(attempt: Attempt): Promise<Progress | Ending> {
    const { id } = attempt;
    const held = this.runs.get(id) ?? {};
    this.runs.set(id, held);
    try {
      held.execution ??= await this.executionOf(id, held.job);
      if (this.runs.get(id) !== held) throw new Halt(CANCELLED);
      held.execution.allow(attempt);
      if (this.isHandingOver) held.execution.handOver();
      return await (held.last ?? held.execution.start());
    } catch (error) {
      return endingWithoutResult('failed', failureOf(error), 0);
    } finally {
      if (this.runs.get(id) === held) this.runs.delete(id);
    }
  }

  stop(id: string): void {
    this.runs.get(id)?.execution?.stop(CANCELLED);
    this.runs.delete(id);
  }

  handOver(): void {
    this.isHandingOver = true;
    for (const { execution } of this.runs.values()) execution?.handOver();
  }

  private async executionOf(id: string, held: Job | undefined): Promise<Execution> {
    const { parent } = this.surroundings;
    const job = held ?? jobOf(await parent.storedRun(id), this.programs);
    const answersOf = async (from: string): Promise<Answer[]> =>
      (await parent.answers(from)).map((answer) => ({ borrowedFrom: from, ...parseStored<Answer>(answer) }));
    const lent = job.mode.answersFrom && (await Promise.all(job.mode.answersFrom.map(answersOf))).flat();
    return new Execution(id, job, lent, this.surroundings);
  }
}
