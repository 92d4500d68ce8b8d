// Loopback is always trusted, so these requests are handed to the app without a socket, with the peer that they name.
import { expect, test } from 'vitest';
import { createLog } from '../log.ts';
import { Metrics } from '../metrics.ts';
import { createApp } from '../routes/app.ts';
import { readSettings } from '../settings.ts';
import { testStore } from '../store/database.fixture.ts';
import { EXPOSED, PASSWORD } from './accounts.fixture.ts';
import { Gate } from './gate.ts';

test.each([
  ['a stranger', '198.51.100.7', '203.0.113.9', '198.51.100.7'],
  ['a stranger who claims to be loopback', '198.51.100.7', '127.0.0.1', '198.51.100.7'],
  ['a trusted proxy', '192.0.2.1', '203.0.113.9', '203.0.113.9'],
  ['a stranger behind a trusted proxy', '192.0.2.1', '203.0.113.9, 198.51.100.7', '198.51.100.7'],
])(
  'a wrong password from %s, at %s and forwarded for %s, counts against %s',
  async (_who, peer, forwarded, counted) => {
    const store = await testStore();
    const settings = readSettings({ ...EXPOSED, FLOWDECK_TRUSTED_PROXIES: '192.0.2.0/24' });
    const gate = new Gate(store, settings);
    await gate.accounts.create({ name: 'ada', role: 'admin', password: PASSWORD });
    const app = createApp({ store, settings, gate, log: createLog('error'), metrics: new Metrics(), dispatcher: {} });

    const { statusCode } = await app.inject({
      method: 'POST',
      url: '/api/session',
      remoteAddress: peer,
      headers: { 'x-forwarded-for': forwarded },
      payload: { name: 'ada', password: 'a guess' },
    });
    const counts = store.db.selectFrom('sign_in_attempts').select('address').distinct().where('address', '!=', '');
    expect([statusCode, await counts.execute()]).toEqual([401, [{ address: counted }]]);
  },
);
