import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { launch, type Server } from '../program.fixture.ts';

/** A worker beside a server, for this test alone, yet to be started. */
export function ownWorker(server: Server, env = {}) {
  let launched: ReturnType<typeof launch> | undefined;
  const worker = {
    get pid() {
      return launched?.child.pid;
    },
    url: '',
    async start() {
      launched = launch(['worker', '--port', '0', '--data', server.data], {
        ...server.env,
        FLOWDECK_CONCURRENT_RUNS: '',
        ...env,
      });
      const { child, printed } = launched;
      const failed = once(child, 'close').then(() => Promise.reject(new Error(printed.err)));
      await Promise.race([once(child.stdout, 'data'), failed]);
      worker.url = /http:\S+(?=\/metrics)/.exec(printed.out)?.[0] ?? '';
      return worker;
    },
    async stop(signal: NodeJS.Signals = 'SIGKILL') {
      if (launched?.child.kill(signal)) await once(launched.child, 'exit');
    },
  };
  onTestFinished(() => worker.stop());
  return worker;
}
