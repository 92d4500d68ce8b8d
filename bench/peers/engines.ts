// Three servers with the same webhooks: /hooks/order bills one order in three steps, and the others sum up flights.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Card } from '#shared/flow/flow.ts';
import { installed } from '../installed.ts';
import { card } from '../run-flow.ts';
import { type Engine, type Exchange, withLaunched } from './launch.ts';

export const PROGRAM = 'dist/server/flowdeck.js';

export const ORDERS: readonly Exchange[] = Array.from({ length: 50 }, (_, at) => {
  const order = { id: 1000 + at, name: `Customer ${at}`, price: 20 + at, quantity: 1 + (at % 7) };
  const expected = { orderId: order.id, customer: order.name, currency: 'EUR', total: order.price * order.quantity };
  return { path: '/hooks/order', body: JSON.stringify(order), expected };
});

const GROOVY = `
$.input.findAll { it.delay > 0 }
  .collect { [band: it.distance.intdiv(500) * 500, delay: it.delay] }
  .groupBy { it.band }
  .collectEntries { band, rows ->
    [(band.toString()): rows.inject([count: 0, delay: 0]) { memo, row -> [count: memo.count + 1, delay: memo.delay + row.delay] }]
  }`;

export function hooked(path: string, cards: readonly Card[], respond = 'result'): object {
  return { name: path, trigger: { type: 'webhook', path, respond }, cards };
}

export function flowdeck(more: readonly object[] = [], env: Engine['env'] = {}): Engine {
  const flows = [
    hooked('cards', JSON.parse(readFileSync('bench/flights.flow.json', 'utf8')).cards),
    hooked('script', [card('totals', 'script.run', { script: GROOVY })]),
    hooked('order', [
      card('fields', 'control.let', { customer: '{{input.name}}', currency: 'EUR' }),
      card('bill', 'control.let', { total: { _script: '$.input.price * $.input.quantity' } }),
      card('reply', 'control.return', {
        orderId: '{{input.id}}',
        customer: '{{fields.customer}}',
        currency: '{{fields.currency}}',
        total: '{{bill.total}}',
      }),
    ]),
    ...more,
  ];
  return {
    env,
    prepare(folder, port): readonly string[] {
      const options = { input: JSON.stringify({ flows }), env, stdio: 'pipe' } as const;
      execFileSync(process.execPath, [PROGRAM, 'import', '-', '--publish', '--data', folder], options);
      return [PROGRAM, 'serve', '--port', `${port}`, '--data', folder];
    },
  };
}

export const BY_HAND: Engine = { prepare: (_folder, port) => ['bench/peers/by-hand.mjs', `${port}`] };

/** With the address of a service for flows to call. */
export function withEcho<T>(work: (url: string) => Promise<T>): Promise<T> {
  return withLaunched({ prepare: (_folder, port) => ['bench/peers/echo.mjs', `${port}`] }, async (echo) => {
    await echo.firstReply({ path: '/1', body: '', expected: { n: 1 } });
    return work(echo.url);
  });
}

const NODE_RED_SETTINGS = {
  uiHost: '127.0.0.1',
  flowFile: 'flows.json',
  credentialSecret: false,
  telemetry: { enabled: false, updateNotification: false },
  externalModules: { autoInstall: false, palette: { allowInstall: false }, modules: { allowInstall: false } },
  editorTheme: { tours: false, palette: { catalogues: [] } },
};

export const NODE_RED: Engine = {
  prepare(folder, port): readonly string[] {
    /** Each rule is a property of the message, the kind of its new value, and that value. */
    const change = (...rules: (readonly string[])[]): object => ({
      type: 'change',
      rules: rules.map(([p, tot, to]) => ({ t: 'set', pt: 'msg', p, tot, to })),
    });
    const steps = [
      { type: 'http in', method: 'post', url: '/hooks/order' },
      change(['order', 'msg', 'payload'], ['customer', 'msg', 'payload.name'], ['currency', 'str', 'EUR']),
      change(['total', 'jsonata', 'order.price * order.quantity']),
      change(
        ['payload', 'json', '{}'],
        ['payload.orderId', 'msg', 'order.id'],
        ...['customer', 'currency', 'total'].map((name) => [`payload.${name}`, 'msg', name]),
      ),
      { type: 'http response' },
    ];
    const nodes = steps.map((node, at) => ({
      id: `n${at}`,
      z: 'tab',
      x: 0,
      y: 0,
      wires: at + 1 < steps.length ? [[`n${at + 1}`]] : [],
      ...node,
    }));
    writeFileSync(join(folder, 'flows.json'), JSON.stringify([{ id: 'tab', type: 'tab' }, ...nodes]));
    writeFileSync(join(folder, 'settings.js'), `module.exports = ${JSON.stringify(NODE_RED_SETTINGS)};`);
    return [
      join(installed('node-red', '4.1.18'), 'red.js'),
      '--userDir',
      folder,
      '--port',
      `${port}`,
      '--no-telemetry',
    ];
  },
};
