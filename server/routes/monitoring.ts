// What load balancers and Prometheus ask.
import { z } from 'zod';
import { healthOf } from '../health.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

export function monitoringRoutes(route: Route, services: Services): void {
  const { metrics } = services;

  route(
    'GET /api/health',
    { who: 'public', summary: 'Tell whether the server is ready', gives: z.object({ status: z.literal('ready') }) },
    () => healthOf(services),
  );

  route(
    'GET /metrics',
    {
      who: 'viewer',
      summary: 'Read the figures of this process',
      gives: 'In the format of Prometheus.',
      type: 'text/plain',
    },
    async ({ reply }) => reply.type(metrics.contentType).send(await metrics.text()),
  );
}
