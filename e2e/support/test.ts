// Each test gets a server of its own, and fails on a console error or warning, or on a request to another host.
// To test a private build, set FLOWDECK_DIST to a folder under .flowdeck/ for both `npm run build` and Playwright.
import { test as base, expect } from '@playwright/test';
import { Server } from '../../server/program.fixture.ts';

interface Fixtures {
  server: Server;
  /** Push a pattern for a console error that the test causes on purpose, such as a refused request. */
  expectedErrors: RegExp[];
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  server: async ({}, use) => {
    const server = await new Server().start();
    await use(server);
    await server.dispose();
  },
  baseURL: ({ server }, use) => use(server.url),
  expectedErrors: [
    async ({ page, server }, use) => {
      const expected: RegExp[] = [];
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(error.stack ?? error.message));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      page.on('request', (request) => {
        const url = request.url();
        if (/^https?:/.test(url) && !url.startsWith(`${server.url}/`)) complaints.push(`Request to ${url}`);
      });
      await use(expected);
      expect(complaints.filter((text) => !expected.some((pattern) => pattern.test(text)))).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
