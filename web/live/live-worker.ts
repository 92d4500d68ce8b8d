// The page's side of the worker. One that stops answering is ended, and the next order starts another.
import { type BirpcReturn, createBirpc } from 'birpc';
import type { TestInput } from '#shared/api/flows.ts';
import type { Forecast } from '#shared/live/forecast.ts';
import type { Sample } from '#shared/types/specimen.ts';
import { withChanges } from './changes.ts';
import type { Order, WorkerCalls } from './protocol.ts';

/** Far beyond the budget of a forecast, since it also has to load the worker and a large input. */
const SILENCE_MS = 30_000;

interface Started {
  readonly worker: Worker;
  readonly remote: BirpcReturn<WorkerCalls>;
  /** What it has been sent, and what it has told. */
  testInput?: TestInput;
  forecast?: Forecast;
}

export class LiveWorker {
  private started: Started | undefined;

  /**
   * `undefined` if a later order took its place.
   * @throws Error with the reason why there can be no forecast.
   */
  async forecast(order: Order): Promise<Forecast | undefined> {
    const { started, answer } = await this.ask(order, (remote, sent) => remote.forecast(sent));
    if (answer.kind === 'unable') throw new Error(answer.reason);
    if (answer.kind === 'overtaken') return undefined;
    started.forecast = withChanges(started.forecast, answer.changes);
    return started.forecast;
  }

  async outputsOf(order: Order, key: string): Promise<Sample | undefined> {
    return (await this.ask(order, (remote, sent) => remote.outputsOf(sent, key))).answer;
  }

  end(): void {
    this.started?.worker.terminate();
    this.started?.remote.$close();
    this.started = undefined;
  }

  private async ask<T>(
    order: Order,
    call: (remote: Started['remote'], order: Order) => Promise<T>,
  ): Promise<{ readonly started: Started; readonly answer: T }> {
    this.started ??= this.start();
    const { started } = this;
    const testInput = order.testInput === started.testInput ? undefined : order.testInput;
    started.testInput = order.testInput;
    try {
      return { started, answer: await call(started.remote, { ...order, testInput }) };
    } catch (cause) {
      if (this.started === started) this.end();
      throw new Error('They could not be worked out. The next edit tries again.', { cause });
    }
  }

  private start(): Started {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'Live values' });
    worker.addEventListener('error', () => this.started?.worker === worker && this.end());
    const remote = createBirpc<WorkerCalls>(
      {},
      {
        post: (message) => worker.postMessage(message),
        on: (take) => worker.addEventListener('message', ({ data }) => take(data)),
        timeout: SILENCE_MS,
      },
    );
    return { worker, remote };
  }
}
