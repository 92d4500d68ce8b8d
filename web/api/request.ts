// Calls the server, with JSON that keeps long whole numbers both ways.
import type { ErrorReply } from '#shared/api/errors.ts';
import type { Problem } from '#shared/check/problem.ts';
import { DEFAULT_LIMITS } from '#shared/runtime/limits.ts';
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { refreshIdentity, signInIfLapsed } from '../accounts/identity.ts';

export class ApiError extends Error {
  constructor(
    /** 0 when the server did not answer. */
    readonly status: number,
    message: string,
    readonly problems: readonly Problem[] = [],
    /** The token of the field whose value was refused. */
    readonly field?: string,
  ) {
    super(message);
  }
}

export function isMissing(error: unknown): error is ApiError {
  return error instanceof ApiError && error.status === 404;
}

/** For `catch`, where it is an answer too that there is no such thing. */
export function nullIfMissing(error: unknown): null {
  if (isMissing(error)) return null;
  throw error;
}

export const SESSION_PATH = '/session';

/** A reply wraps data that is already within the limit in a few more levels. */
const REPLY_LIMITS = { nesting: DEFAULT_LIMITS.nesting * 4, listItems: Number.POSITIVE_INFINITY };

/** The server is ours, so its replies are taken to have the types of shared/api. */
export function parseReply<Reply>(text: string): Reply {
  return (text === '' ? null : parseJson(text, REPLY_LIMITS)) as Reply;
}

/** A `Blob` is sent as it is, any other body as JSON. */
export async function request<Reply>(
  method: string,
  path: string,
  body?: unknown,
  signal?: AbortSignal,
): Promise<Reply> {
  const isFile = body instanceof Blob;
  const init: RequestInit = {
    method,
    signal,
    headers: body === undefined ? {} : { 'content-type': isFile ? 'application/octet-stream' : 'application/json' },
    body: isFile || body === undefined ? body : stringifyJson(body),
  };
  return parseReply(await exchange(path, init, (response) => response.text()));
}

/** Unlike a link, this tells why there is no file. */
export function requestFile(path: string): Promise<Blob> {
  return exchange(path, {}, (response) => response.blob());
}

/** A request that meets the end of the session waits for the next one, so that no edit is lost. */
async function send(path: string, init: RequestInit): Promise<Response> {
  const response = await fetch(`/api${path}`, init);
  // The role may have changed.
  if (response.status === 403) void refreshIdentity();
  if (response.status !== 401 || path === SESSION_PATH) return response;
  return (await signInIfLapsed()) ? send(path, init) : fetch(`/api${path}`, init);
}

async function exchange<Body>(
  path: string,
  init: RequestInit,
  read: (response: Response) => Promise<Body>,
): Promise<Body> {
  let response: Response;
  let text: string;
  try {
    response = await send(path, init);
    if (response.ok) return await read(response);
    text = await response.text();
  } catch (error) {
    throw init.signal?.aborted ? error : new ApiError(0, 'The server does not answer. Is it still running?');
  }
  if (!response.headers.get('content-type')?.includes('json')) {
    throw new ApiError(response.status, `The server answered ${response.status} ${response.statusText}.`);
  }
  const { error, problems } = parseReply<ErrorReply>(text);
  throw new ApiError(response.status, error.message, problems, error.field);
}
