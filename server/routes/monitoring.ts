// What load balancers and Prometheus ask.
import type { FastifyInstance } from 'fastify';
import { healthOf } from '../health.ts';
import type { Services } from './services.ts';

export function monitoringRoutes(app: FastifyInstance, services: Services): void {
  const { metrics, log } = services;

  app.addHook('onResponse', ({ method, routeOptions }, { statusCode: status }, done) => {
    // The pattern, since a path or a query may hold a secret.
    const route = routeOptions.url ?? '';
    metrics.answered(route, status);
    log.debug('A request was answered.', { method, route, status });
    done();
  });

  app.get('/api/health', () => healthOf(services));

  app.get('/metrics', async (_request, reply) => reply.type(metrics.contentType).send(await metrics.text()));
}
