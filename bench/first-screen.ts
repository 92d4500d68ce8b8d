// The script that a browser with an empty cache asks for, before a screen is drawn and after.
import { gzipSync } from 'node:zlib';
import { expect, type Page, type Response } from '@playwright/test';
import { onStage } from './browser.ts';
import type { Weight } from './measure.ts';

declare function requestAnimationFrame(callback: () => void): number;
declare function tellDrawn(at: number): void;
declare const document: { querySelector(selector: string): { checkVisibility(options: object): boolean } | null };

const TARGET_KB = 300;
const FLOW = 'Spend by country';

interface Fetched {
  /** Milliseconds since 1970. */
  readonly askedAt: number;
  readonly kB: number;
}

export function firstScreen(): Promise<readonly Weight[]> {
  return onStage(async ({ newPage }) => {
    const list = await visit(await newPage(), '/', '[aria-label="Flows"] li');
    const page = await newPage();
    const flow = await visit(page, `/flows/${FLOW}`, '.react-flow__node');
    await expect(page.getByRole('complementary', { name: 'Inspector' })).toBeVisible({ timeout: 60_000 });
    await page.waitForLoadState('networkidle');
    return [
      { what: 'The list of flows, until it is drawn', kB: await list.kBUntilDrawn(), most: TARGET_KB },
      { what: 'A flow, until its canvas is drawn', kB: await flow.kBUntilDrawn(), most: TARGET_KB },
      { what: 'That flow, with its panels and live values', kB: await flow.kBSoFar() },
    ];
  });
}

/** Resolves at the first frame that shows what the selector finds. */
async function visit(
  page: Page,
  path: string,
  selector: string,
): Promise<Record<'kBUntilDrawn' | 'kBSoFar', () => Promise<number>>> {
  const scripts: Promise<Fetched>[] = [];
  page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js')) scripts.push(weigh(response));
  });
  const drawn = new Promise<number>((resolve) => void page.exposeFunction('tellDrawn', resolve));
  await page.addInitScript(watchFor, selector);
  await page.goto(path);
  const drawnAt = await drawn;
  const kBUntil = async (time: number): Promise<number> =>
    (await Promise.all(scripts)).reduce((sum, { askedAt, kB }) => (askedAt < time ? sum + kB : sum), 0);
  return { kBUntilDrawn: () => kBUntil(drawnAt), kBSoFar: () => kBUntil(Number.POSITIVE_INFINITY) };
}

async function weigh(response: Response): Promise<Fetched> {
  // Asked for again, since the browser does not hand over the body of a worker's script.
  const body = await (await fetch(response.url())).arrayBuffer();
  return { askedAt: response.request().timing().startTime, kB: gzipSync(body).length / 1000 };
}

/** Runs in the page. */
function watchFor(selector: string): void {
  const look = (): void => {
    if (document.querySelector(selector)?.checkVisibility({ visibilityProperty: true })) tellDrawn(Date.now());
    else requestAnimationFrame(look);
  };
  look();
}
