import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { jsonReply } from '../../engine/engine.fixture.ts';
import { UnreadableFile } from '../../formats/decode.ts';
import { actionCard, connectorWith } from '../connectors.fixture.ts';
import { readConnectorType } from '../read.ts';
import { readDescription } from './description.ts';
import { helpOf } from './fields.ts';
import { importDescription } from './import.ts';

const OPENAPI = `
openapi: 3.1.0
info: { title: Library }
servers: [{ url: 'https://{region}.books.test/v2', variables: { region: { default: eu } } }]
security: [{ key: [] }]
components:
  securitySchemes:
    key: { type: apiKey, in: query, name: apikey }
    people: { type: oauth2, flows: { implicit: {}, authorizationCode: { authorizationUrl: /auth, tokenUrl: /token } } }
  parameters:
    id: &id { name: id, in: path, schema: { type: integer } }
  schemas:
    Named: { required: [title], properties: { title: { type: string } } }
    Book:
      allOf:
        - $ref: '#/components/schemas/Named'
        - properties:
            id: { type: integer, readOnly: true }
            since: { type: [string, 'null'], format: date, default: 2020-01-01 }
            state: { anyOf: [{ type: string, enum: [on, off] }, { type: 'null' }] }
            sequel: { $ref: '#/components/schemas/Book' }
paths:
  /books:
    get:
      operationId: list
      parameters:
        - { name: tag, in: query, schema: { type: array, items: { type: string } } }
        - { name: ids, in: query, explode: false, schema: { type: array, items: { type: integer } } }
        - { name: where, in: query, style: deepObject, schema: { type: object } }
        - { name: X-Team, in: header, schema: { type: string } }
        - { name: sid, in: cookie }
      responses:
        200: { content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Book' } } } } }
  /books/{id}:
    parameters: [{ $ref: '#/components/parameters/id' }]
    patch:
      operationId: list
      parameters: [{ <<: *id, in: query }]
      requestBody: { required: true, content: { application/json: { schema: { $ref: '#/components/schemas/Book' } } } }
      responses: { 200: { $ref: 'common.yaml#/Fine' } }
    put: { servers: [{ url: 'https://uploads.books.test' }] }
  /books/{id}/cover:
    get:
      security: [{ people: [] }]
      responses: { 200: { content: { image/png: { schema: { type: string, format: binary } } } } }
`;

const SWAGGER = {
  swagger: '2.0',
  host: 'books.test',
  basePath: '/v1/',
  schemes: ['http'],
  securityDefinitions: { app: { type: 'oauth2', flow: 'application', tokenUrl: 'https://id.test/token' } },
  paths: {
    '/loans': {
      post: {
        operationId: 'lend',
        parameters: [
          { name: 'days', in: 'formData', type: 'integer', required: true },
          { name: 'by', in: 'query', type: 'array', items: { type: 'string' }, collectionFormat: 'pipes' },
        ],
        responses: { 201: { schema: { properties: { id: { type: 'integer' } } } } },
      },
    },
  },
};

const read = (file) => readDescription(Buffer.from(typeof file === 'string' ? file : JSON.stringify(file)));

function importAll(file, signIn = 'key: API key') {
  const description = read(file);
  const operations = description.operations.map(({ name }) => name);
  const { type, notes } = importDescription(description, { name: 'Books', operations, signIn });
  return { type: JSON.parse(JSON.stringify(type)), notes: [...description.notes, ...notes] };
}

async function sent(file, values, action, inputs, reply = null) {
  const books = connectorWith(importAll(file).type, values, () => jsonReply(reply));
  const { output, error } = await books.run([actionCard(action, inputs)]);
  return { ...books.requests[0], output, error };
}

describe('OpenAPI 3', () => {
  test('a query is written in its styles, and a reply keeps the fields that are not described', async () => {
    const inputs = { tag: ['a', 'b'], ids: [1, 2], where: { n: 'x y' }, 'X-Team': 'red' };
    expect(await sent(OPENAPI, { key: 'k' }, 'list', inputs, [{ title: 'T', more: 1 }])).toMatchObject({
      url: 'https://eu.books.test/v2/books?tag=a&tag=b&ids=1%2C2&where%5Bn%5D=x%20y&apikey=k',
      headers: { accept: 'application/json', 'x-team': 'red' },
      output: { statusCode: 200, data: [{ title: 'T', more: 1, since: null }] },
    });
  });

  test('a body holds only what was given, and is held to its schema', async () => {
    const patch = (body) => sent(OPENAPI, { key: 'k' }, 'list 2', { id: 7, 'id (query)': 8, body });
    expect(await patch({ title: 'T', state: 'on' })).toMatchObject({
      method: 'PATCH',
      url: 'https://eu.books.test/v2/books/7?id=8&apikey=k',
      body: '{"title":"T","state":"on"}',
    });
    expect((await patch({ state: 'on' })).error.message).toContain('"body.title" is required');
    expect((await patch({ title: 'T', state: 'up' })).error.message).toContain('one of on, off');
  });

  test('a binary reply is a file', async () => {
    expect(await sent(OPENAPI, { key: 'k' }, 'GET /books/{id}/cover', { id: 'a/b' })).toMatchObject({
      url: expect.stringContaining('/books/a%2Fb/cover'),
      keepsAs: 'file',
    });
  });

  test('what cannot be imported is listed', () => {
    expect(importAll(OPENAPI).notes.map(({ place, message }) => `${place}: ${message}`)).toEqual([
      expect.stringContaining('PUT /books/{id}: It is on another server'),
      expect.stringContaining('Sign-in "people": OAuth\'s implicit flow'),
      'GET /books: The cookie parameter "sid" is left out.',
      expect.stringContaining('"common.yaml#/Fine" is in another file'),
      expect.stringContaining('asks for the sign-in people'),
    ]);
  });

  test('a sign-in brings its addresses', () => {
    const { authorization, parameters } = importAll(OPENAPI, 'people: OAuth 2 authorization code').type;
    expect([authorization, parameters.find(({ name }) => name === 'tokenUrl').default]).toEqual([
      'code',
      'https://eu.books.test/token',
    ]);
  });
});

test('Swagger 2 has forms, list formats and flows of its own', async () => {
  expect(read(SWAGGER).signIns[0]).toMatchObject({ defaults: { tokenUrl: 'https://id.test/token' } });
  expect(await sent(SWAGGER, {}, 'lend', { body: { days: 3 }, by: ['a', 'b'] }, { id: '5' })).toMatchObject({
    url: 'http://books.test/v1/loans?by=a%7Cb',
    body: 'days=3',
    output: { data: { id: 5 } },
  });
});

test('a file in another encoding is read, and a guessed one is told', () => {
  const text = OPENAPI.replace('Library', 'Bibliothèque de Genève');
  expect(readDescription(Buffer.from(`\ufeff${text}`, 'utf16le')).title).toBe('Bibliothèque de Genève');
  expect(readDescription(Buffer.from(text, 'latin1')).notes[0].message).toContain('Windows-1252');
});

test.each([
  ['', 'is empty'],
  ['openapi: 3.0.0\npaths:\n  a: [', /Not valid YAML.* at line \d/],
  ['{"openapi": ', /Not valid JSON.*line 1/],
  ['<!doctype html>', 'XML or HTML'],
  ['swagger: "1.2"', 'has version 1.2'],
  [{ info: { schema: 'https://schema.getpostman.com/' } }, 'Postman collection'],
  [{ openapi: '3.0.0', paths: { '/a': { $ref: 'a.yaml' } } }, /no operation.*another file/],
])('%j is refused in words', (file, message) => {
  expect(() => read(file)).toThrow(message);
});

test('a description with any part replaced by nonsense gives a type that can be stored, or is refused', () => {
  const placesIn = (value, path = []) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [[...path, key], ...placesIn(value[key], [...path, key])])
      : [];
  const nonsense = fc.constantFrom(null, 7, '', '{{', true, [], [null], {}, { $ref: '#' }, { $ref: '#/paths/%' });
  for (const sound of [JSON.parse(JSON.stringify(read(OPENAPI).document.root)), SWAGGER]) {
    const damaged = fc.tuple(fc.constantFrom(...placesIn(sound)), nonsense).map(([path, value]) => {
      const copy = structuredClone(sound);
      path.slice(0, -1).reduce((holder, key) => holder[key], copy)[path.at(-1)] = value;
      return copy;
    });
    const property = fc.property(damaged, (file) => {
      try {
        expect(readConnectorType(importAll(file).type, '').name).toBe('Books');
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
      }
    });
    fc.assert(property, { numRuns: 500 });
  }
});

test('help is plain text', () => {
  expect(helpOf('Sets `_links` of a [book](/b). _NOTE: **Old.**_\n\nMore')).toBe('Sets _links of a book. NOTE: Old.');
});
