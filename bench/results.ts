// Scrolls the table of a run's result: 200,000 real flights beside their first 200.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { type Gesture, onStage, raceFrames, type Stage } from './browser.ts';
import type { Comparison } from './measure.ts';

const FLIGHTS = 'node_modules/vega-datasets/data/flights-200k.json';
const FEW = 200;
const STEPS = 40;
/** A notch of the wheel. All the steps together go nearly through the 200 rows. */
const WHEEL_PX = 120;
/** As when the scroll bar is dragged: every frame shows other rows, of a page that is not loaded yet. */
const LEAP_PX = 100_000;

export function results(): Promise<readonly Comparison[]> {
  return onStage(async (stage) => {
    const flights: readonly unknown[] = JSON.parse(readFileSync(FLIGHTS, 'utf8'));
    const few = await scrolling(stage, 'few', flights.slice(0, FEW));
    const many = await scrolling(stage, 'many', flights);
    const times = await raceFrames({ few: few(WHEEL_PX), many: many(WHEEL_PX), leaps: many(LEAP_PX) });
    const compared = (what: string, name: 'many' | 'leaps', time: 'frameMs' | 'workMs'): Comparison => ({
      what,
      figure: times(name)[time],
      against: 'scrolling 200',
      base: times('few')[time],
    });
    return [
      { ...compared('A frame, scrolling 200,000 rows', 'many', 'frameMs'), most: 1.25 },
      compared('Work a step, scrolling 200,000 rows', 'many', 'workMs'),
      compared('A frame, leaping through them', 'leaps', 'frameMs'),
    ];
  });
}

/** Opens a flow whose result is these rows. The gesture turns the wheel by so many pixels a step. */
async function scrolling(
  { server, newPage }: Stage,
  name: string,
  rows: readonly unknown[],
): Promise<(pixels: number) => Gesture> {
  await server.load({ name, cards: [{ id: 'rows', brick: 'list.reverse', inputs: { list: '{{input}}' } }] });
  await server.api('POST', '/runs?wait=true', JSON.stringify({ flowName: name, input: rows }));
  const page = await newPage();
  await page.goto(`/flows/${name}`);
  const table = page.getByRole('region', { name: 'Value', exact: true }).getByRole('table');
  await expect(table).toHaveAttribute('aria-rowcount', `${rows.length + 1}`, { timeout: 60_000 });
  const scroller = table.locator('..');
  const firstRow = table.locator('[aria-rowindex="2"]');
  return (pixels) => ({
    page,
    steps: STEPS,
    before: async () => {
      await scroller.evaluate((element) => element.scrollTo(0, 0));
      await expect(firstRow).toBeVisible();
      await scroller.hover();
    },
    step: () => page.mouse.wheel(0, pixels),
    after: async () => {
      await expect(firstRow).toBeHidden();
      await expect(table).not.toContainText('…', { timeout: 60_000 });
    },
  });
}
