import { readFileSync } from 'node:fs';
import { expect, test } from './support/test.ts';

const FLIGHTS = 'node_modules/vega-datasets/data/flights-200k.json';
/** Far more than fit the panel, and far fewer than the data has. */
const MOST_ROWS = 60;

test('200,000 flights give what plain JavaScript gives, and are shown a window at a time', async ({
  page,
  flows,
  designer,
}) => {
  const flights: { delay: number; distance: number }[] = JSON.parse(readFileSync(FLIGHTS, 'utf8'));
  const late = flights.filter(({ delay }) => delay > 0);
  const bands: Record<number, { count: number; delay: number }> = {};
  for (const { delay, distance } of late) {
    const band = Math.floor(distance / 500) * 500;
    bands[band] = { count: (bands[band]?.count ?? 0) + 1, delay: (bands[band]?.delay ?? 0) + delay };
  }

  const { canvas, panel } = designer;
  const { value } = panel;
  await page.goto('/');
  await flows.import('bench/flights.flow.json');
  await flows.open('Delays by distance');
  await panel.chooseFile(FLIGHTS);
  await expect(panel.root).toContainText('200,000 items');
  await designer.run();
  await value.cells().toEqual(Object.entries(bands).map(([band, { count, delay }]) => [band, `${count}`, `${delay}`]));
  await expect(canvas.card('late')).toContainText(`${late.length.toLocaleString('en')} items`);

  for (const [subject, rows] of [
    ['late', late],
    ['Input', flights],
  ] as const) {
    await panel.pick(subject);
    await expect(value.table).toHaveAttribute('aria-rowcount', `${rows.length + 1}`);
    await value.scrollToEnd();
    await value.cells().toContainEqual([rows.length - 1, ...Object.values(rows.at(-1) ?? {})].map(String));
    await expect(value.rows.last()).toBeInViewport();
    expect(await value.rows.count()).toBeLessThan(MOST_ROWS);
  }

  await value.show('JSON');
  await expect(value.json).toContainText('"delay"');
  await value.scrollToEnd();
  const lastLine = JSON.stringify(flights, null, 2).split('\n').length;
  await expect(value.json.getByText(`${lastLine}]`)).toBeInViewport();
});
