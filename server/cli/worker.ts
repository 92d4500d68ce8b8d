// Carries out runs from PostgreSQL's queue, and serves nothing but its health and its figures.
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { messageOf } from '#shared/runtime/errors.ts';
import { healthOf } from '../health.ts';
import { type Instance, openInstance } from '../instance.ts';
import { withoutBrackets } from '../outbound/address-policy.ts';
import { readSettings } from '../settings.ts';
import { outageOf } from '../store/outage.ts';
import { describePlace, placeOf } from '../store/place.ts';
import { WrongCall } from '../wrong-call.ts';
import { cannotListen } from './failure.ts';
import { stopOnSignals } from './stopping.ts';

export interface WorkerOptions {
  readonly port?: number;
  readonly host: string;
  readonly data: string;
}

export async function work({ port, host, data }: WorkerOptions): Promise<void> {
  const place = placeOf(data);
  if (!place.url) throw new WrongCall('A worker shares the runs of servers on PostgreSQL. Set DATABASE_URL to theirs.');
  const settings = readSettings(process.env);
  if (settings.concurrentRuns === 0)
    throw new WrongCall('With FLOWDECK_CONCURRENT_RUNS at 0, a worker would take no run.');
  const instance = await openInstance(place, settings);
  const monitor = monitorOf(instance);
  try {
    if (port !== undefined) {
      await once(monitor.listen(port, withoutBrackets(host)), 'listening').catch((error) =>
        Promise.reject(cannotListen(error, port, host)),
      );
    }
    await instance.queue.start();
  } catch (error) {
    monitor.close();
    await instance.close();
    throw error;
  }
  stopOnSignals(instance, async () => void monitor.close());
  const address = monitor.address();
  const figures =
    typeof address === 'object' && address ? `Its figures are at http://${host}:${address.port}/metrics\n` : '';
  process.stdout.write(`The worker is ready, on ${describePlace(place)}\n${figures}`);
}

function monitorOf(instance: Instance): Server {
  const { metrics } = instance;
  return createServer(async ({ url }, response) => {
    const send = (status: number, text: string, type = 'text/plain'): void =>
      void response.writeHead(status, { 'content-type': type }).end(text);
    try {
      if (url === '/metrics') send(200, await metrics.text(), metrics.contentType);
      else if (url === '/api/health') send(200, JSON.stringify(await healthOf(instance)), 'application/json');
      else send(404, 'A worker answers only /metrics and /api/health.');
    } catch (error) {
      send(503, outageOf(error) ?? messageOf(error));
    }
  });
}
