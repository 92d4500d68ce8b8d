// Starts the built program as a user would, for tests of the server, the command line and the designer.
// It is the build in dist/, or in FLOWDECK_DIST.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { IS_POSTGRES, newDatabase, removeFolder, scratchFolder } from './place.fixture.ts';

const PROGRAM = resolve(process.env.FLOWDECK_DIST ?? 'dist', 'server/flowdeck.js');
const UNLIMITED = { nesting: Number.POSITIVE_INFINITY, listItems: Number.POSITIVE_INFINITY };

export function launch(args: string[], env = {}) {
  const child = spawn(process.execPath, [PROGRAM, ...args], { env: { ...process.env, DATABASE_URL: '', ...env } });
  const printed = { out: '', err: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    printed.out += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    printed.err += text;
  });
  return { child, printed };
}

export async function flowdeck(args: string[], { stdin = '' as string | Buffer, env = {} } = {}) {
  const { child, printed } = launch(args, env);
  child.stdin.on('error', () => undefined).end(stdin);
  const [code] = await once(child, 'close');
  return { code, ...printed };
}

export class Server {
  readonly data = scratchFolder();
  url = '';
  printed = { out: '', err: '' };
  /** Headers for each call of the API. */
  credentials = {};
  private child!: ChildProcessWithoutNullStreams;

  /** For a command that is to work on the same data. */
  readonly env: Record<string, string>;

  constructor(env = {}) {
    this.env = { FLOWDECK_DRAIN_SECONDS: '0', ...env };
  }

  get place() {
    return { folder: this.data, url: this.env.DATABASE_URL || undefined };
  }

  get pid() {
    return this.child.pid;
  }

  /** On the same port as before, if it has run before. */
  async start() {
    if (IS_POSTGRES) this.env.DATABASE_URL ??= await newDatabase();
    const port = this.url ? new URL(this.url).port : '0';
    const { child, printed } = launch(['serve', '--port', port, '--data', this.data], this.env);
    this.child = child;
    this.printed = printed;
    this.url = await new Promise<string>((ready, fail) => {
      child.stdout.on('data', () => /http:\S+/.test(printed.out) && ready(/http:\S+/.exec(printed.out)?.[0] ?? ''));
      child.on('close', () => fail(new Error(`The server ended: ${printed.err}`)));
    });
    return this;
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    if (this.child.exitCode === null && this.child.signalCode === null && this.child.kill(signal)) {
      await once(this.child, 'close');
    }
  }

  async dispose() {
    await this.stop();
    removeFolder(this.data);
  }

  async api(method: string, path: string, body?: unknown, headers = {}) {
    const isRaw = body === undefined || typeof body === 'string' || body instanceof Buffer;
    const response = await fetch(`${this.url}/api${path}`, {
      method,
      headers: { ...this.credentials, ...headers },
      body: isRaw ? body : stringifyJson(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, text, json: isJson ? Object(parseJson(text, UNLIMITED)) : undefined };
  }

  async publish(...flows: unknown[]) {
    const { status, text } = await this.api('POST', '/import?publish=true', { flows });
    if (status !== 200) throw new Error(text);
  }

  async hook(path: string, init: RequestInit = {}) {
    const response = await fetch(`${this.url}/hooks/${path}`, { method: 'POST', ...init });
    const text = await response.text();
    return { status: response.status, headers: response.headers, json: text && parseJson(text, UNLIMITED) };
  }

  /** Stores flows as drafts. */
  async load(...flows: unknown[]) {
    const { status, text } = await this.api('POST', '/import', { flows });
    if (status !== 200) throw new Error(text);
  }

  /** The stored draft. */
  async draft(name: string) {
    return (await this.api('GET', `/flows/${encodeURIComponent(name)}`)).json.flow;
  }
}
