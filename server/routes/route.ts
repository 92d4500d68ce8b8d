// The one way to add a route. Its declaration keeps callers out, checks what they send, and describes it in OpenAPI.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { parseWith } from '#shared/flow/format-error.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import type { Step } from '#shared/runtime/step.ts';
import type { Caller } from '../auth/credentials.ts';
import type { Access } from '../auth/gate.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf, jsonOf } from './body.ts';

const METHOD = z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']);
type Method = z.infer<typeof METHOD>;

type Gives = z.ZodType | string | undefined;

export interface Declaration<Params = unknown, Query = unknown, Body = unknown, Reply extends Gives = Gives> {
  /** The least role that may call it. */
  readonly who: Access;
  readonly summary: string;
  /** Those of the path are texts, if left out. */
  readonly params?: z.ZodType<Params>;
  readonly query?: z.ZodType<Query>;
  /** JSON. No body at all counts as `{}`. */
  readonly body?: z.ZodType<Body>;
  /** In place of `body`, for one that the handler or a runner reads: a schema of its JSON, or words for its bytes. */
  readonly takes?: z.ZodType | string;
  /** A schema, which the compiler holds the handler to, or words. Left out, the reply is 204. */
  readonly gives?: Reply;
  /** Of the reply, if that is not JSON. */
  readonly type?: string;
  readonly status?: 201 | 202;
  /** Any site, host or proxy may call it. */
  readonly isWebhook?: true;
}

export interface DeclaredRoute extends Omit<Declaration, 'status'> {
  readonly status: number;
  readonly method: Method;
  readonly url: string;
  readonly group: string;
}

interface Call<Params, Query, Body> {
  readonly params: Params;
  readonly query: Query;
  readonly body: Body;
  /** None for a public route, or on a server that is open. */
  readonly caller: Caller | undefined;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
}

type NamesIn<Path> = Path extends `${infer Step}/${infer Rest}`
  ? NamesIn<Step> | NamesIn<Rest>
  : Path extends `:${infer Name}`
    ? Name
    : Extract<Path, '*'>;

/** A handler may send JSON that is text already. One that declares no reply cannot give one, which would be dropped. */
type Result<Reply> = Reply extends z.ZodType
  ? Step<z.infer<Reply> | FastifyReply>
  : Reply extends string
    ? unknown
    : Step<void>;

export type Route = <
  Line extends `${Method} /${string}`,
  Params = Readonly<Record<NamesIn<Line>, string>>,
  Query = unknown,
  Body = unknown,
  Reply extends Gives = undefined,
>(
  line: Line,
  declaration: Declaration<Params, Query, Body, Reply>,
  handle: (call: Call<Params, Query, Body>) => Result<NoInfer<Reply>>,
) => void;

declare module 'fastify' {
  interface FastifyContextConfig {
    declared?: DeclaredRoute;
  }
  interface FastifyRequest {
    caller: Caller | undefined;
  }
}

/** Of JSON that a stranger can have the server parse. */
const MOST_PUBLIC_BYTES = 16_000;

export class Routes {
  readonly declared: DeclaredRoute[] = [];

  constructor(
    private readonly app: FastifyInstance,
    private readonly limits: Limits,
  ) {
    app.decorateRequest('caller', undefined);
    app.addHook('onRoute', ({ method, url, config }) => {
      if (!config?.declared) throw new Error(`${method} ${url} does not declare who may call it. Add it with route().`);
    });
  }

  /** @param group The heading of its routes in the description. */
  of(group: string): Route {
    return (line, declaration, handle) => {
      const [verb, url = ''] = line.split(' ');
      const { gives, status = gives === undefined ? 204 : 200, isWebhook } = declaration;
      const declared = { ...declaration, method: METHOD.parse(verb), url, group, status };
      this.declared.push(declared);
      this.app.route({
        method: declared.method,
        url,
        config: { declared },
        // A link checker's HEAD must not start a run.
        exposeHeadRoute: !isWebhook,
        handler: async (request, reply) => {
          const result = await handle(this.callOf(declaration, request, reply.code(status)));
          return gives === undefined ? reply.send() : result;
        },
      });
    };
  }

  private callOf<Params, Query, Body>(
    { who, params, query, body }: Declaration<Params, Query, Body>,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Call<Params, Query, Body> {
    const size = body ? bytesOf(request).length : 0;
    if (who === 'public' && size > MOST_PUBLIC_BYTES)
      throw new Refusal(413, `The request is larger than the limit of ${MOST_PUBLIC_BYTES} bytes.`);
    return {
      params: checked(params, request.params),
      query: checked(query, request.query),
      body: checked(body, size > 0 ? jsonOf(request, this.limits) : {}),
      caller: request.caller,
      request,
      reply,
    };
  }
}

/** Without a schema, the type is `unknown` or the names in the path, which the router has seen to. */
function checked<T>(schema: z.ZodType<T> | undefined, given: unknown): T {
  return schema ? parseWith(schema, given) : (given as T);
}
