// The sample API: a made-up shop, answered in process, under a name that is reserved for examples.
import { STATUS_CODES } from 'node:http';
import { SAMPLE_API } from '#shared/cards/http/request.ts';
import type { HttpReply, HttpRequest } from '#shared/http/message.ts';
import { readPath } from '#shared/values/path.ts';
import { toText } from '#shared/values/text.ts';
import type { Value, ValueObject } from '#shared/values/value.ts';
import { sampleCollections } from './sample-data.ts';

const PAGE_SIZE = 100;

let collections: ReadonlyMap<string, readonly ValueObject[]> | undefined;

/** `undefined` for a request to any other address. */
export function answerFromSampleShop({ method, url }: HttpRequest): HttpReply | undefined {
  if (!url.startsWith(`${SAMPLE_API}/`)) return undefined;
  if (method !== 'GET') return reply(405, { error: 'The sample shop can only be read, with GET.' });
  const { pathname, searchParams } = new URL(url);
  const [name = '', id] = pathname.split('/').filter(Boolean);
  if (name === 'health') return reply(200, { open: true });

  collections ??= sampleCollections();
  const rows = collections.get(name);
  if (!rows) return reply(404, { error: `The sample shop has /${[...collections.keys()].join(', /')}.` });
  if (id !== undefined) {
    const row = rows.find((each) => toText(each.id ?? null) === id);
    return row ? reply(200, row) : reply(404, { error: `There is nothing with the id ${id} in /${name}.` });
  }
  const [page, limit] = [searchParams.get('page'), Number(searchParams.get('limit') ?? PAGE_SIZE)];
  for (const key of ['page', 'limit']) searchParams.delete(key);
  const matches = (row: Value): boolean =>
    [...searchParams.keys()].every((key) => searchParams.getAll(key).includes(toText(readPath(row, key.split('.')))));
  const found = rows.filter(matches);
  return reply(200, page === null ? found : found.slice((Number(page) - 1) * limit, Number(page) * limit));
}

function reply(status: number, body: Value): HttpReply {
  const headers = { 'content-type': 'application/json' };
  return { status, statusText: STATUS_CODES[status] ?? '', headers, body: JSON.stringify(body) };
}
