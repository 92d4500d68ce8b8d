import { expect, test } from 'vitest';
import { FAMILIES } from './catalogue.ts';
import { cardReference } from './reference.ts';

test('docs/cards.md says what the definitions say', async () => {
  await expect(cardReference(FAMILIES)).toMatchFileSnapshot('../../docs/cards.md');
});
