import { describe, expect, test } from 'vitest';
import { RECORD_CARDS } from '#shared/cards/record/family.ts';
import { card, flowOf } from '../flows.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { field } from '../records/records.fixture.ts';
import { ownServer, sharedServer } from '../runs.fixture.ts';
import { startHoldingService } from '../service.fixture.ts';

const server = sharedServer();
let serial = 0;

/** Two forms in a group of their own. */
async function shop(on = server) {
  const pbcToken = `shop${++serial}`;
  const maker = { pbcToken, token: 'maker', name: 'Maker', fields: [field('title'), field('city')] };
  const fields = [
    field('title'),
    field('price', 'number', { name: 'Unit price' }),
    field('sold', 'switch'),
    field('maker', 'select', { source: 'maker', mapping: { label: 'city' } }),
  ];
  const part = {
    pbcToken,
    token: 'part',
    name: 'Part',
    fields: [...fields, field('madeOf', 'editable', { source: 'part' })],
  };
  const record = (formEntityToken, id, data) => ({ pbcToken, formEntityToken, id, data });
  const records = [
    record('part', 3, { title: 'Frame', price: 10, maker: 1, madeOf: [2, 1] }),
    record('part', 1, { title: 'bolt', price: 2, sold: true, maker: 1 }),
    record('part', 2, { title: 'Nut 100%' }),
    record('maker', 1, { title: 'Forge', city: 'Oslo' }),
  ];
  expect((await on.api('POST', '/import', { forms: [part, maker], records })).status).toBe(200);
  const api = (method, path, body?) => on.api(method, `/forms/${pbcToken}/${path}`, body);
  const parts = async (query = {}) => (await api('GET', `part/records?${new URLSearchParams(query)}`)).json;
  return { pbcToken, maker, part, record, api, parts, where: { pbcToken, formEntityToken: 'part' } };
}

test('the examples of the record cards, and the example walks, give what they say', async () => {
  const own = await ownServer().start();
  const run = async (flowName) =>
    (await own.api('POST', '/runs?wait=true', { flowName, input: { epic: 1 } })).json.output;
  expect(await run('Open work of an epic')).toMatchObject([
    { openTasks: 1, hours: 3 },
    { openTasks: 4, hours: 23.5 },
  ]);
  expect((await run('Stories of the lead feature')).map(({ id }) => id)).toEqual([1, 2]);
  const { text: bundle } = await own.api('GET', '/export');
  for (const { brick, example } of RECORD_CARDS) {
    expect((await own.run(flowOf(card('it', brick, example.inputs)))).output).toEqual(example.gives);
    await own.api('POST', '/import', bundle);
  }
});

test.each([
  [{ sort: 'price', order: 'desc' }, [3, 1, 2]],
  [{ sort: 'title', offset: '1', limit: '1' }, [3]],
  [{ search: 'BOL' }, [1]],
  [{ search: '%' }, [2]],
  [
    {
      filters: [
        { field: 'price', test: '>=', value: '2' },
        { field: 'sold', test: '==', value: false },
      ],
    },
    [3],
  ],
  [{ filters: [{ field: 'madeOf', test: '==', value: 2 }] }, [3]],
  [{ filters: [{ field: 'maker', test: 'blank' }] }, [2]],
  [{ filters: [{ field: 'price', test: '!=', value: 2 }] }, [2, 3]],
  [{ filters: [{ field: 'maker', test: 'notBlank' }] }, [1, 3]],
  [{ filters: [{ field: 'price', test: '<', value: '' }] }, []],
  [{ filters: [{ field: 'price', test: '<', value: '1000000000000000001' }] }, [1, 3]],
])('the grid of %j has %j', async ({ filters = [], ...query }, ids) => {
  const { records } = await (await shop()).parts({ ...query, filters: JSON.stringify(filters) });
  expect(records.map(({ id }) => id)).toEqual(ids);
});

test('the grid finds a number among the words of a radio', async () => {
  const { pbcToken, record, api } = await shop();
  const forms = [{ pbcToken, token: 'shirt', fields: [field('size', 'radio')] }];
  const records = ['large', 38].map((size, id) => record('shirt', id, { size }));
  await server.api('POST', '/import', { forms, records });
  const { json } = await api('GET', 'shirt/records?filters=[{"field":"size","test":"==","value":38}]');
  expect(json.records).toEqual([{ id: 1, size: 38 }]);
});

test('references are shown by their labels, and a wrong value is refused at its field', async () => {
  const { api, parts } = await shop();
  expect((await parts()).labels).toEqual({ maker: { 1: 'Oslo' }, madeOf: { 1: 'bolt', 2: 'Nut 100%' } });
  const { options } = (await api('POST', 'part/options', { mapping: { from: 'madeOf.maker.city' }, search: 'frame' }))
    .json;
  expect(options).toEqual([{ id: 3, option: { value: 3, label: 'Frame', from: [null, 'Oslo'] } }]);
  for (const data of [{ price: 'dear' }, { maker: 9 }, { titel: '' }]) {
    const { status, json } = await api('PATCH', 'part/records/1', { data });
    expect([status, json.error.field]).toEqual([422, Object.keys(data)[0]]);
  }
});

describe('nothing is lost unasked', () => {
  test('when a record goes', async () => {
    const { api, parts } = await shop();
    expect((await api('DELETE', 'part/records/2')).json.error.message).toBe(
      'It is the "madeOf" of 1 record of "part" (3).',
    );
    await api('DELETE', 'part/records/2?force=true');
    await api('DELETE', 'part/records/3');
    expect((await api('POST', 'part/records', { data: {} })).json.id).toBe(4);
    await api('DELETE', 'maker/records/1?force=true');
    expect((await parts()).records).toMatchObject([{ id: 1, maker: null }, { id: 4 }]);
  });

  test('when a form changes', async () => {
    const { api, part, maker, parts, where } = await shop();
    await server.load({ name: 'Prices', cards: [card('a', 'record.create', { ...where, data: { price: 1 } })] });
    const fields = [
      field('title', 'number'),
      field('cost'),
      field('makers', 'acl', { source: 'maker', multiple: true }),
    ];
    const change = { form: { ...part, fields }, revision: 1, renames: { price: 'cost', maker: 'makers' } };
    expect((await api('PUT', 'part?dryRun=true', change)).json).toMatchObject({
      losses: [
        expect.stringMatching(/3 records.*"title"/),
        expect.stringMatching(/1 record .*"sold"/),
        expect.stringContaining('"madeOf"'),
      ],
      flows: expect.arrayContaining(['Prices']),
    });
    expect((await api('PUT', 'part', change)).status).toBe(409);
    expect((await server.api('POST', '/import', { forms: [change.form] })).status).toBe(409);
    expect(
      (await api('PUT', 'maker?force=true', { form: { ...maker, fields: [] }, revision: 1 })).json.error.message,
    ).toContain('mapping "label" of "part.maker"');
    expect((await api('DELETE', 'maker?force=true')).json.error.message).toContain('"maker" of "part" refers to it');

    await api('PUT', 'part?force=true', change);
    const filters = JSON.stringify([{ field: 'makers', test: '==', value: 1 }]);
    expect((await parts({ filters })).records).toEqual([
      { id: 1, cost: '2', makers: [1] },
      { id: 3, cost: '10', makers: [1] },
    ]);
  });

  test('when a bundle has a reference to no record', async () => {
    const { record, parts } = await shop();
    const { json } = await server.api('POST', '/import', {
      records: [record('part', 7, {}), record('part', 8, { madeOf: [7, 9] })],
    });
    expect([json.error.message, (await parts()).total]).toEqual([
      expect.stringMatching(/record 8.*"madeOf" refers to 9/),
      3,
    ]);
  });
});

test('a long id keeps its digits', async () => {
  const { record, where } = await shop();
  const id = 2n ** 62n + 1n;
  await server.api('POST', '/import', {
    records: [record('part', id, { title: 'Long' }), record('part', id - 1n, { title: 'Near' })],
  });
  const made = card('made', 'record.create', { ...where, data: { madeOf: [id] } });
  const walk = card('walk', 'script.run', {
    script: '[$.made.record.id, _(where + [id: $.made.record.id]).madeOf._resolve()]',
    where,
  });
  expect((await server.run(flowOf(made, walk))).output).toEqual([id + 1n, [{ id, title: 'Long' }]]);
});

describe('CSV', () => {
  test('as people save it is previewed with its errors by line, and stores nothing until they are mended or skipped', async () => {
    const { api, parts } = await shop();
    const lines = [
      'Stock list',
      '',
      'ID;Title;Unit price;Sold;made of;Colour',
      '1;007;1,50;yes;;red',
      ';Axle;2,5;no;1, 9;',
      '9;1.50;;x;;',
      '10;Hub;;maybe;;',
      '11;Rim;;;10;',
    ];
    const file = Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le');
    const { json } = await api('POST', 'part/csv', file);
    expect(json).toMatchObject({
      isStored: false,
      created: 2,
      updated: 1,
      notes: expect.arrayContaining([expect.stringContaining('"Colour"')]),
    });
    expect(json.errors.map(({ line, errors }) => [line, errors[0].slice(0, 18)])).toEqual([
      [7, 'The field "sold" m'],
      [8, 'The field "madeOf"'],
    ]);
    await api('POST', 'part/csv?skipErrors=true', file);
    expect((await parts()).records).toMatchObject([
      { title: '007', price: 1.5, sold: true, maker: 1 },
      {},
      {},
      { title: '1.50' },
      { id: 10, madeOf: [1, 9] },
    ]);
  });

  test('that was exported comes back the same, and holds no formula', async () => {
    const { api, parts } = await shop();
    await api('PATCH', 'part/records/3', { data: { title: '=1+1, "or"\nmore', price: -1.5, sold: false } });
    const [before, { text }] = [await parts(), await api('GET', 'part/csv')];
    expect(text).toContain(`"'=1+1`);
    await api('PATCH', 'part/records/3', { data: { title: '', madeOf: [] } });
    await api('POST', 'part/csv', text);
    expect((await parts()).records).toMatchObject(before.records);
  });
});

test('a crash repeats no write, and a past run shows the records as they were', async () => {
  const own = await ownServer().start();
  const [{ where, parts, api }, service] = [await shop(own), await startHoldingService('/')];
  const made = card('made', 'record.create', { ...where, data: { title: 'Once' } });
  const seen = card('seen', 'script.run', { script: '_(where + [id: 4]).title', where });
  const id = await own.submit(flowOf(made, seen, card('ask', 'http.request', { url: service.url })));
  await service.received(1);
  await api('PATCH', 'part/records/4', { data: { title: 'Changed' } });
  await own.stop('SIGKILL');
  service.release();
  await own.start();
  expect([(await own.ended(id)).status, (await parts()).total]).toEqual(['succeeded', 4]);
  expect((await own.entries(id, { of: 'outputs', key: 'seen', path: 'output' })).json.scalar).toBe('Once');
  expect(
    (await flowdeck(['run', '-', '--data', own.data], { env: own.env, stdin: JSON.stringify(flowOf(seen)) })).out,
  ).toBe('"Changed"\n');
});

test('the checker holds the record cards to their forms', async () => {
  const { where } = await shop();
  const flow = flowOf(
    card('a', 'record.get', { ...where, formEntityToken: 'prat', id: 1 }),
    card('b', 'record.create', { ...where, data: { titel: '{{input}}' } }),
    card('c', 'control.let', { x: '{{b.record.prise}}' }),
  );
  const { problems } = (await server.api('POST', '/check', { flow })).json;
  expect(problems.map(({ severity, message }) => [severity, /mean "(\w+)"/.exec(message)?.[1]])).toEqual(
    ['part', 'title', 'price'].map((name) => ['error', name]),
  );
});
