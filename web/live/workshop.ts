// The worker's side of live values: one forecast at a time, and the newest order wins.
import { linkAll } from '#shared/flow/dependencies.ts';
import { type Forecast, Forecaster } from '#shared/live/forecast.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import type { Sample } from '#shared/types/specimen.ts';
import { changesOf } from './changes.ts';
import type { Order, Outcome, WorkerCalls } from './protocol.ts';
import { TestData } from './test-data.ts';

const BUDGET_SECONDS = 2;

export class Workshop implements WorkerCalls {
  private readonly data = new TestData();
  /** The clock stands still, or a flow that reads it would show something else at every key. */
  private readonly time = Date.now();
  private newest: Order | undefined;
  private working: Forecaster | undefined;
  private told: Forecast | undefined;

  async forecast(order: Order): Promise<Outcome> {
    this.newest = order;
    this.working?.stop();
    if (order.testInput) this.data.setInput(order.testInput);
    try {
      for (;;) {
        const forecaster = await this.forecasterFor(order);
        if (this.newest !== order) return { kind: 'overtaken' };
        this.working = forecaster;
        const forecast = await forecaster.finish();
        if (this.newest !== order) return { kind: 'overtaken' };
        const lacksAnswer = forecast.cards.some(({ answer }) => answer === 'missing');
        if (!lacksAnswer || !(await this.data.readOneMore(order.lenders))) return this.tell(forecast);
      }
    } catch (error) {
      return { kind: 'unable', reason: messageOf(error) };
    }
  }

  async outputsOf(order: Order, key: string): Promise<Sample | undefined> {
    if (order.testInput) this.data.setInput(order.testInput);
    const { cards } = await (await this.forecasterFor(order, key)).finish();
    return cards.find((card) => card.key === key)?.outputs;
  }

  private tell(forecast: Forecast): Outcome {
    const changes = changesOf(forecast, this.told);
    this.told = forecast;
    return { kind: 'forecast', changes };
  }

  private async forecasterFor({ loaded, lenders, steps }: Order, whole?: string): Promise<Forecaster> {
    const [input, answers] = await Promise.all([this.data.input(), this.data.answers(lenders)]);
    // With the seed of the last run, random values are the ones that it had.
    const seed = lenders.at(-1) ?? '';
    const { time } = this;
    return new Forecaster(linkAll(loaded), {
      input,
      answers,
      steps,
      seed,
      time,
      whole,
      pause,
      seconds: BUDGET_SECONDS,
    });
  }
}

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
