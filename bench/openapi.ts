// GitHub's OpenAPI description, from the file to the palette.

import { readFileSync } from 'node:fs';
import { readDescription } from '#shared/connectors/openapi/description.ts';
import { importDescription } from '#shared/connectors/openapi/import.ts';
import { readConnectorType } from '#shared/connectors/read.ts';
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { putType } from '../server/store/definitions.ts';
import { type CardIndex, indexCards, searchCards } from '../web/designer/palette/search.ts';
import { installed } from './installed.ts';
import { type Comparison, race } from './measure.ts';
import { withStore } from './scratch-store.ts';

const OPERATIONS = 1233;
const TYPED = 'create issue';

/** A search after each key, and the best card of the last. */
function typing(index: CardIndex, text: string): string | undefined {
  return [...text].map((_key, at) => searchCards(index, text.slice(0, at + 1)).cards[0]?.title).at(-1);
}

export function openapi(): Promise<readonly Comparison[]> {
  const bytes = readFileSync(`${installed('@octokit/openapi', '24.0.0')}/generated/api.github.com.json`);
  return withStore(async (store) => {
    async function importAll(): Promise<number> {
      const description = readDescription(bytes);
      const operations = description.operations.map(({ name }) => name);
      const { type } = importDescription(description, {
        name: 'GitHub',
        operations,
        signIn: description.signIns[0]?.name,
      });
      await store.change((stored) => putType(stored, readConnectorType(parseJson(stringifyJson(type)), '')));
      return (await store.types.summaries('GitHub')).length;
    }
    const loadPalette = async (): Promise<CardIndex> =>
      indexCards([{ name: 'github', type: 'GitHub', actions: await store.types.summaries('GitHub') }]);

    await importAll();
    const [large, small] = [await loadPalette(), indexCards([])];
    const ms = await race({
      importing: { work: importAll, expected: OPERATIONS },
      parsing: { work: () => JSON.parse(bytes.toString()).openapi, expected: '3.0.3' },
      loading: { work: async () => typing(await loadPalette(), 'm') !== undefined, expected: true },
      large: { work: () => typing(large, TYPED), expected: 'issues/create' },
      small: { work: () => typing(small, 'http request'), expected: 'HTTP request' },
    });
    const parsing = { against: 'JSON.parse of the file', base: ms('parsing') };
    return [
      { what: "Importing GitHub's 1,233 operations", figure: ms('importing'), ...parsing },
      { what: 'Loading them into the palette', figure: ms('loading'), ...parsing, most: 1 },
      {
        what: 'A key typed in that palette',
        figure: ms('large') / TYPED.length,
        against: 'one without connectors',
        base: ms('small') / TYPED.length,
      },
    ];
  });
}
