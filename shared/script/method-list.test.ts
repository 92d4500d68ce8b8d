import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { METHOD_LIST_HEADING, methodList } from './method-list.ts';

test('docs/scripts.md lists the methods that the tables define (to rewrite it, run this test with -u)', async () => {
  const [written] = readFileSync('docs/scripts.md', 'utf8').split(METHOD_LIST_HEADING);
  await expect(written + methodList()).toMatchFileSnapshot('../../docs/scripts.md');
});
