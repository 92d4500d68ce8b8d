// Orders a forecast whenever something that it rests on has changed, once the typing pauses.

import { messageOf } from '#shared/runtime/errors.ts';
import type { Sample } from '#shared/types/specimen.ts';
import { RUN_PARTS, useDesigner } from '../designer/state/designer-store.ts';
import { useRun } from '../runs/run-store.ts';
import { isUnderWay } from '../runs/run-view.ts';
import { wantsLiveValues } from './currency.ts';
import { useLive, useLiveSwitch } from './live-store.ts';
import { LiveWorker } from './live-worker.ts';
import type { Order } from './protocol.ts';

/** To send the flow, and to check it against what comes back, costs the page more the larger the flow is. */
const PAUSE_MS = 80;
const PAUSE_MS_A_CARD = 1;

const worker = new LiveWorker();

/** Until the returned function is called. */
export function keepForecasting(): () => void {
  let timer: number | undefined;
  let newest = 0;

  async function forecast(): Promise<void> {
    const number = ++newest;
    if (!wantsLiveValues()) {
      useLive.setState({ latest: null, hindrance: null });
      return;
    }
    const { flow } = useDesigner.getState();
    try {
      const forecast = await worker.forecast(currentOrder());
      if (forecast && number === newest) useLive.setState({ latest: { forecast, flow }, hindrance: null });
    } catch (error) {
      if (number === newest) useLive.setState({ latest: null, hindrance: messageOf(error) });
    }
  }

  function soon(ms = PAUSE_MS + PAUSE_MS_A_CARD * useDesigner.getState().outline.cards.size): void {
    window.clearTimeout(timer);
    timer = window.setTimeout(forecast, ms);
  }

  const stops = [
    useDesigner.subscribe(({ flow, stored, readOnly }, before) => {
      const isEdited = RUN_PARTS.some((part) => flow[part] !== before.flow[part]);
      if (isEdited || stored !== before.stored || readOnly !== before.readOnly) soon();
    }),
    useRun.subscribe(({ testInput, lenders, ranInput, preferredTo, run }, before) => {
      if (isUnderWay(run) && !isUnderWay(before.run)) void forecast();
      else if (testInput !== before.testInput || lenders !== before.lenders || ranInput !== before.ranInput) soon();
      else if (preferredTo !== before.preferredTo) soon();
    }),
    useLive.subscribe(({ steps }, before) => steps !== before.steps && soon(0)),
    useLiveSwitch.subscribe(() => soon(0)),
  ];
  soon();
  return () => {
    for (const stop of stops) stop();
    window.clearTimeout(timer);
    newest++;
    worker.end();
  };
}

export function liveOutputsOf(key: string): Promise<Sample | undefined> {
  return worker.outputsOf(currentOrder(), key);
}

function currentOrder(): Order {
  const { flow, stored, links } = useDesigner.getState();
  const { testInput, lenders } = useRun.getState();
  const { name, format, cards, input, output, flows, trigger } = flow;
  const loaded = { flow: { name, format, cards, input, output, flows, trigger }, stored, links };
  return { loaded, testInput, lenders, steps: useLive.getState().steps };
}
