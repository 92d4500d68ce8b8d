// Drags a card and types in a field, in a flow of 500 cards beside one of 10. Live values are on, over test data.
import { expect, type Page } from '@playwright/test';
import { type Gesture, onStage, raceFrames, type Stage } from './browser.ts';
import { CARDS_A_STAGE, STAGES_INPUT, stagesOf } from './long-flow.ts';
import type { Comparison } from './measure.ts';

const DRAG_STEPS = 40;
const DRAG_STEP_PX = 2;
const TYPED = '1234567890'.repeat(3);
const PATIENCE = { timeout: 60_000 };
const ROWS = Array.from({ length: 20 }, (_, index) => ({ price: 100 + index, country: index % 2 ? 'FR' : 'JP' }));

type Size = 'few' | 'many';

export function designer(): Promise<readonly Comparison[]> {
  return onStage(async (stage) => {
    const few = await opened(stage, 10);
    const many = await opened(stage, 500);
    const drags = await raceFrames<Size>({ few: dragging(few), many: dragging(many) });
    const keys = await raceFrames<Size>({ few: typing(few), many: typing(many) });
    const compared = (what: string, times: typeof drags, time: 'frameMs' | 'workMs'): Comparison => ({
      what: `${what} with 500 cards`,
      figure: times('many')[time],
      against: 'with 10',
      base: times('few')[time],
    });
    return [
      { ...compared('A frame, dragging', drags, 'frameMs'), most: 2 },
      compared('Work a move', drags, 'workMs'),
      { ...compared('A frame, typing', keys, 'frameMs'), most: 2 },
      compared('Work a key', keys, 'workMs'),
    ];
  });
}

interface Opened {
  readonly page: Page;
  /** Of the selected card, which is in the middle of the flow. All that follows it depends on it. */
  readonly id: string;
}

async function opened({ server, newPage }: Stage, cardCount: number): Promise<Opened> {
  const name = `Cards${cardCount}`;
  const id = `kept${Math.floor(cardCount / CARDS_A_STAGE / 2)}`;
  await server.load({ name, input: STAGES_INPUT, cards: stagesOf(cardCount) });
  await server.api(
    'PUT',
    `/flows/${name}/test-input`,
    JSON.stringify({ kind: 'text', text: JSON.stringify({ list: ROWS }) }),
  );
  const page = await newPage();
  await page.goto(`/flows/${name}`);
  await expect(page.getByRole('group', { name: 'Flow input' })).toBeVisible(PATIENCE);
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('dialog').getByRole('combobox').fill(id);
  await page.getByRole('dialog').getByRole('option', { name: id }).first().click();
  await expect(page.getByRole('group', { name: `Card ${id}`, exact: true })).toContainText(
    `${ROWS.length} items`,
    PATIENCE,
  );
  return { page, id };
}

function dragging({ page, id }: Opened): Gesture {
  const card = page.getByRole('group', { name: `Card ${id}`, exact: true });
  const undo = page.getByRole('button', { name: 'Undo', exact: true });
  let grip = { x: 0, y: 0 };
  return {
    page,
    steps: DRAG_STEPS + 1,
    async before(): Promise<void> {
      await card.hover({ position: { x: 60, y: 12 } });
      const { x = 0, y = 0 } = (await card.boundingBox()) ?? {};
      grip = { x: x + 60, y: y + 12 };
      await page.mouse.down();
    },
    // Letting go is the last step, since that is when the flow changes.
    step: (index) =>
      index < DRAG_STEPS ? page.mouse.move(grip.x, grip.y + (index + 1) * DRAG_STEP_PX) : page.mouse.up(),
    async after(): Promise<void> {
      expect((await card.boundingBox())?.y).toBeGreaterThan(grip.y + DRAG_STEPS);
      await undo.click();
      await saved(page);
    },
  };
}

function typing({ page, id }: Opened): Gesture {
  const output = page.getByRole('img', { name: `Output list of ${id}`, exact: true }).locator('..');
  return {
    page,
    steps: TYPED.length,
    async before(): Promise<void> {
      await page.getByRole('textbox', { name: 'comparison', exact: true }).focus();
      await expect(page.locator('[data-editor=monaco]:focus-within')).toBeVisible(PATIENCE);
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type('1');
      await expect(output).toHaveText(`list${ROWS.length} items`, PATIENCE);
      await saved(page);
    },
    step: (index) => page.keyboard.press(TYPED.charAt(index)),
    async after(): Promise<void> {
      await expect(output).toHaveText('list0 items', PATIENCE);
      await saved(page);
    },
  };
}

function saved(page: Page): Promise<void> {
  return expect(page.getByRole('status', { name: 'Save status' })).toContainText(/· saved/, PATIENCE);
}
