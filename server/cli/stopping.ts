// The first signal to stop drains the process, and a second cuts that short.
import type { Instance } from '../instance.ts';
import { STOP_SIGNALS } from '../signals.ts';

/** npm passes on a Ctrl+C that this process has had from the terminal already. */
const ECHO_MS = 300;

function nextSignal(): Promise<unknown> {
  return new Promise((heard) => {
    for (const signal of STOP_SIGNALS) process.on(signal, heard);
  });
}

/** @param closeDoors Stops what could bring more work, once the runs have had their time. */
export function stopOnSignals(instance: Instance, closeDoors: () => Promise<void>): void {
  void nextSignal()
    .then(async () => {
      const hurry = new Promise((resolve) => setTimeout(resolve, ECHO_MS)).then(nextSignal);
      instance.log.info('Stopping, once the runs under way have ended. A second signal stops at once.');
      await instance.drain(hurry);
      await closeDoors();
      await instance.close();
    })
    .finally(() => process.exit());
}
