// The OpenAPI 3.1 description, from the declarations of the routes.
import { z } from 'zod';
import { errorReply } from '#shared/api/errors.ts';
import { version } from '../../package.json';
import { SESSION_COOKIE } from '../auth/presented.ts';
import type { DeclaredRoute } from './route.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const JSON_TYPE = 'application/json';
const WILDCARD = 'path';

export function describeApi(routes: readonly DeclaredRoute[], origin: string): object {
  const paths: Record<string, object> = {};
  for (const route of routes) {
    const path = route.url.replace(/:(\w+)/g, '{$1}').replace('*', `{${WILDCARD}}`);
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Flowdeck', version, description: 'On loopback without accounts, no route needs a sign-in.' },
    servers: [{ url: origin }],
    paths,
    components: {
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
      },
      responses: { refusal: { description: 'Why it was refused.', content: jsonOf(errorReply, 'output') } },
    },
  };
}

function operationOf(route: DeclaredRoute): object {
  const { method, url, group, who, summary, status, body, takes = body, gives, type = JSON_TYPE } = route;
  const words = url.replace(/^\/api\//, '/').replace('*', `:${WILDCARD}`);
  return {
    operationId: method.toLowerCase() + words.replace(/\W+(\w?)/g, wordStart) + (type === 'text/html' ? 'Page' : ''),
    tags: [group],
    summary,
    'x-role': who,
    security: who === 'public' ? [] : [{ token: [who] }, { session: [who] }],
    parameters: [...pathParameters(route), ...queryParameters(route.query)],
    requestBody:
      typeof takes === 'string'
        ? {
            description: takes,
            content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
          }
        : takes && { required: !takes.safeParse({}).success, content: jsonOf(takes, 'input') },
    responses: { [status]: responseOf(gives, type), default: { $ref: '#/components/responses/refusal' } },
  };
}

function responseOf(gives: DeclaredRoute['gives'], type: string): object {
  if (gives === undefined) return { description: 'Done.' };
  if (typeof gives === 'string') return { description: gives, content: { [type]: {} } };
  const { description = 'Done.', ...schema } = schemaOf(gives, 'output');
  return { description, content: { [type]: { schema } } };
}

function wordStart(separator: string, letter: string): string {
  return (separator.includes(':') ? 'By' : '') + letter.toUpperCase();
}

function pathParameters({ url, params }: DeclaredRoute): object[] {
  const { properties = {} } = params ? schemaOf(params, 'input') : {};
  return [...url.matchAll(/:(\w+)|\*/g)].map(([, name = WILDCARD]) => ({
    name,
    in: 'path',
    required: true,
    schema: properties[name] ?? { type: 'string' },
  }));
}

/** By what they are read as, since all of them come as texts. */
function queryParameters(query: z.core.$ZodType | undefined): object[] {
  if (!query) return [];
  if (query instanceof z.ZodIntersection) return [query.def.left, query.def.right].flatMap(queryParameters);
  const { required = [] } = schemaOf(query, 'input');
  return Object.entries(schemaOf(query, 'output').properties ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    ...(typeof schema === 'object' && schema.type === 'array' && { explode: false }),
    schema,
  }));
}

function jsonOf(schema: z.ZodType, io: 'input' | 'output'): object {
  return { [JSON_TYPE]: { schema: schemaOf(schema, io) } };
}

function schemaOf(schema: z.core.$ZodType, io: 'input' | 'output'): Schema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      // It is meant for TypeScript, and in OpenAPI would say "never sent".
      delete jsonSchema.readOnly;
      // A later release may add to any reply.
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  return rest;
}
