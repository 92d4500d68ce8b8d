// The HTTP server: the guard, the API and the designer.

import { type FastifyInstance, fastify } from 'fastify';
import { HOOKS_PATH } from '#shared/triggers/trigger.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { Refusal } from '../refusal.ts';
import { connectorTypeRoutes } from './connector-types.ts';
import { connectorRoutes } from './connectors.ts';
import { designerRoutes } from './designer.ts';
import { sendError } from './errors.ts';
import { eventRoutes } from './events.ts';
import { fileRoutes } from './files.ts';
import { flowRoutes } from './flows.ts';
import { formRoutes } from './forms.ts';
import { refusalOfCaller } from './guard.ts';
import { hookRoutes } from './hooks.ts';
import { inputRoutes } from './inputs.ts';
import { takeBodiesIn } from './intake.ts';
import { monitoringRoutes } from './monitoring.ts';
import { oauthRoutes } from './oauth.ts';
import { recordRoutes } from './records.ts';
import { requestRoutes } from './requests.ts';
import { runRoutes } from './runs.ts';
import type { Services } from './services.ts';
import { testRoutes } from './tests.ts';
import { transferRoutes } from './transfer.ts';
import { triggerRoutes } from './triggers.ts';
import { valueRoutes } from './values.ts';

const ROUTES = [
  monitoringRoutes,
  hookRoutes,
  flowRoutes,
  triggerRoutes,
  connectorTypeRoutes,
  connectorRoutes,
  oauthRoutes,
  formRoutes,
  recordRoutes,
  fileRoutes,
  requestRoutes,
  valueRoutes,
  transferRoutes,
  inputRoutes,
  runRoutes,
  eventRoutes,
  testRoutes,
  designerRoutes,
];

/** A flow's name of 200 characters, percent-encoded. */
const LONGEST_PARAMETER = 2400;
const LONGEST_UPLOAD_MS = 300_000;

/** Routes check what they take themselves, with messages that name the place. */
const noSchemas = (): never => {
  throw new Error('A route may not have a schema of Fastify’s.');
};

export function createApp(services: Services): FastifyInstance {
  const app = fastify({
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
    reply.header('x-content-type-options', 'nosniff');
    const refusal = request.routeOptions.url === `${HOOKS_PATH}*` ? undefined : refusalOfCaller(request.headers);
    if (refusal) throw new Refusal(403, refusal);
  });
  takeBodiesIn(app, services.settings);

  for (const addRoutes of ROUTES) addRoutes(app, services);
  return app;
}
