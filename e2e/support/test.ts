// Each test gets a server of its own, and fails on a console error or warning, or on a request to another host.
// To test a private build, set FLOWDECK_DIST to a folder under .flowdeck/ for both `npm run build` and Playwright.
import { test as base, expect } from '@playwright/test';
import { Server } from '../../server/program.fixture.ts';
import { DesignerPage } from '../pages/designer.ts';
import { FlowListPage } from '../pages/flow-list.ts';
import { Service } from './service.ts';

/** For a side road. `npm test` leaves those out, to stay quick, and `npm run test:extended` takes them. */
export const EXTENDED = { tag: '@extended' };

/** What the browser logs while the server is away. */
export const UNREACHABLE = /net::ERR_(CONNECTION_\w+|EMPTY_RESPONSE|INCOMPLETE_CHUNKED_ENCODING)/;

/** What the browser logs for a request that the server refuses. */
export const refusal = (status: number) => new RegExp(`responded with a status of ${status}`);

interface Fixtures {
  /** For `test.use`. */
  serverSettings: Record<string, string>;
  server: Server;
  /** The test starts it with its data. */
  service: Service;
  flows: FlowListPage;
  designer: DesignerPage;
  /** Push a pattern for a console error that the test causes on purpose, such as a refused request. */
  expectedErrors: RegExp[];
}

export const test = base.extend<Fixtures>({
  serverSettings: [{}, { option: true }],
  server: async ({ serverSettings }, use) => {
    const server = await new Server(serverSettings).start();
    await use(server);
    await server.dispose();
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  service: async ({}, use) => {
    const service = new Service();
    await use(service);
    service.stop();
  },
  flows: ({ page }, use) => use(new FlowListPage(page)),
  designer: ({ page, server }, use) => use(new DesignerPage(page, server)),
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
