// The HTTP server: the gate, the API and the designer.

import { type FastifyInstance, fastify } from 'fastify';
import { stringifyJson } from '#shared/values/json.ts';
import { Refusal } from '../refusal.ts';
import { accountRoutes } from './accounts.ts';
import { connectorTypeRoutes } from './connector-types.ts';
import { connectorRoutes } from './connectors.ts';
import { designerRoutes } from './designer.ts';
import { sendError } from './errors.ts';
import { eventRoutes } from './events.ts';
import { fileRoutes } from './files.ts';
import { flowRoutes } from './flows.ts';
import { formRoutes } from './forms.ts';
import { hookRoutes } from './hooks.ts';
import { inputRoutes } from './inputs.ts';
import { takeBodiesIn } from './intake.ts';
import { monitoringRoutes } from './monitoring.ts';
import { oauthRoutes } from './oauth.ts';
import { originOf } from './origin.ts';
import { recordRoutes } from './records.ts';
import { requestRoutes } from './requests.ts';
import { type Route, Routes } from './route.ts';
import { runRoutes } from './runs.ts';
import type { Services } from './services.ts';
import { signInRoutes } from './sign-in.ts';
import { testRoutes } from './tests.ts';
import { transferRoutes } from './transfer.ts';
import { triggerRoutes } from './triggers.ts';
import { valueRoutes } from './values.ts';

const GROUPS: Readonly<Record<string, readonly ((route: Route, services: Services) => void)[]>> = {
  Runs: [runRoutes, eventRoutes, requestRoutes, valueRoutes, testRoutes],
  Files: [inputRoutes, fileRoutes],
  Flows: [flowRoutes, transferRoutes],
  Triggers: [triggerRoutes, hookRoutes],
  Connectors: [connectorTypeRoutes, connectorRoutes, oauthRoutes],
  Records: [formRoutes, recordRoutes],
  Accounts: [signInRoutes, accountRoutes],
  Server: [monitoringRoutes],
  Designer: [designerRoutes],
};

/** The designer's files have their own policy and caching. */
const HEADERS = {
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cache-control': 'no-store',
};

/** A flow's name of 200 characters, percent-encoded. */
const LONGEST_PARAMETER = 2400;
const LONGEST_UPLOAD_MS = 300_000;

/** A route's declaration checks what it takes, with messages that name the place. */
const noSchemas = (): never => {
  throw new Error('A route may not have a schema of Fastify’s.');
};

export function createApp(services: Services): FastifyInstance {
  const { gate, settings, metrics, log } = services;
  const app = fastify({
    trustProxy: ['loopback', ...settings.trustedProxies],
    requestTimeout: LONGEST_UPLOAD_MS,
    forceCloseConnections: true,
    schemaController: { compilersFactory: { buildValidator: noSchemas, buildSerializer: noSchemas } },
    routerOptions: { maxParamLength: LONGEST_PARAMETER },
    frameworkErrors: (error, _request, reply) => sendError(reply, error, services),
  });
  app.setReplySerializer((payload) => stringifyJson(payload));
  app.setErrorHandler((error, _request, reply) => sendError(reply, error, services));
  app.setNotFoundHandler(({ method, url }) => {
    throw new Refusal(404, `There is no ${method} ${url.split('?')[0]}.`);
  });
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(HEADERS);
    // A stranger is not even told that there is no such route.
    const { who = 'viewer', isWebhook = false } = request.routeOptions.config.declared ?? {};
    if (!isWebhook) request.caller = await gate.admit(request, who);
  });
  app.addHook('onResponse', ({ method, routeOptions }, { statusCode: status }, done) => {
    // The pattern, since a path or a query may hold a secret.
    const route = routeOptions.url ?? '';
    metrics.answered(route, status);
    log.debug('A request was answered.', { method, route, status });
    done();
  });
  takeBodiesIn(app, settings);

  const routes = new Routes(app, settings.limits);
  for (const [group, parts] of Object.entries(GROUPS)) for (const add of parts) add(routes.of(group), services);
  routes.of('Server')(
    'GET /api/openapi.json',
    { who: 'viewer', summary: 'Describe every route', gives: 'This description.' },
    async ({ request }) => (await import('./openapi.ts')).describeApi(routes.declared, originOf(request, settings)),
  );
  return app;
}
