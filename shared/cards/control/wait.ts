import { after } from '../../runtime/step.ts';
import { defineCard } from '../definition.ts';
import { amountField } from '../fields.ts';

export const wait = defineCard({
  brick: 'control.wait',
  title: 'Wait',
  help: "Pauses the flow. The time does not count towards the flow's time limit.",
  defaultId: 'pause',
  keywords: 'sleep delay pause throttle',
  inputs: { seconds: amountField('How long to wait. Fractions are allowed.') },
  outputs: {},
  example: { inputs: { seconds: 0.5 }, gives: null },
  run({ seconds }, { effects, budget }) {
    const sleep = effects.sleep(seconds * 1000);
    return after(sleep instanceof Promise ? budget.uncounted(sleep) : sleep, () => ({}));
  },
});
