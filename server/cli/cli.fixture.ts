import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { stringifyJson } from '#shared/values/json.ts';
import { removeFolder, scratchFolder } from '../place.fixture.ts';

/** A folder for all the tests of a file. */
export function sharedFolder() {
  const folder = scratchFolder();
  afterAll(() => removeFolder(folder));
  return {
    path: (...names: string[]) => join(folder, ...names),
    file(name: string, content: unknown) {
      writeFileSync(join(folder, name), typeof content === 'string' ? content : stringifyJson(content));
      return join(folder, name);
    },
  };
}

/** How a command fails: nothing on standard output, and one line on standard error. */
export const oneLine = (code: number, pattern: RegExp) => ({
  code,
  out: '',
  err: expect.stringMatching(new RegExp(`^.*${pattern.source}.*\\n$`)),
});
