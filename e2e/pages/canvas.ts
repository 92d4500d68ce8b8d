// The canvas, as a user works it: with real drags and keys.
import { expect, type Locator, type Page } from '@playwright/test';
import { pasteText } from '../support/clipboard.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

const EDGE = 60;

export class CanvasPage {
  readonly root: Locator;
  readonly input: Locator;
  readonly result: Locator;
  readonly tip: Locator;
  readonly minimap: Locator;
  /** The list that asks for a card, an output or a frame. */
  readonly choices: Locator;

  constructor(private readonly page: Page) {
    this.root = page.getByRole('application', { name: 'Canvas' });
    this.input = this.group('Flow input');
    this.tip = page.getByRole('tooltip');
    this.minimap = this.image('Minimap');
    this.choices = page.getByRole('listbox', { name: 'Choices' });
    this.result = this.group('Flow result');
  }

  card(id: string): Locator {
    return this.group(`Card ${id}`);
  }

  /** @param title Of a frame that is no loop: `Then`. */
  frame(ownerId: string, title?: string): Locator {
    return this.group(title === undefined ? `Frame of ${ownerId}` : `Frame "${title}" of ${ownerId}`);
  }

  note(text: string): Locator {
    return this.group(`Note ${text}`);
  }

  choice(title: string): Locator {
    return this.choices.getByRole('option', { name: title, exact: true });
  }

  /** The line of a port, which says how the port takes a dragged wire and whether it has a problem. */
  row(port: Locator): Locator {
    return port.locator('..');
  }

  /** @param owner A card's id, `the input`, or `each in` and the id of a loop. */
  outputPort(owner: string, field: string): Locator {
    return this.image(`Output ${field} of ${owner}`);
  }

  /** @param owner A card's id, or `the result`. */
  inputPort(owner: string, field: string): Locator {
    return this.image(`Input ${field} of ${owner}`);
  }

  /** `wire('orders.data', 'paid.list')` */
  wire(from: string, to: string): Locator {
    return this.image(`Wire from ${from} to ${to}`);
  }

  status(id: string, status: 'Running' | 'Succeeded' | 'Failed' | 'Stopped' | 'Failed, and was caught'): Locator {
    return this.card(id).getByRole('img', { name: status, exact: true });
  }

  toolbar(id: string): Locator {
    return this.root.getByRole('toolbar', { name: `Actions for ${id}`, exact: true });
  }

  progress(ownerId: string): Locator {
    return this.root.getByRole('progressbar', { name: `Items of ${ownerId}`, exact: true });
  }

  number(id: string): Locator {
    return this.card(id).getByTitle('Its place in the order of the run');
  }

  async select(id: string): Promise<void> {
    await this.clickAt(await this.grip(this.card(id)));
  }

  async alsoSelect(node: Locator): Promise<void> {
    const point = await this.grip(node);
    await this.withShift(() => this.clickAt(point));
  }

  /** From just outside the first node to the middle of the second. */
  async boxSelect(first: Locator, last: Locator): Promise<void> {
    const [{ x, y }, end] = [await this.boxOf(first), await this.middleOf(last)];
    await this.withShift(async () => {
      await this.hold({ x: x - 6, y: y - 16 }, end);
      await this.letGo();
    });
  }

  /** Answers the open list by keyboard, with its best match. */
  async choose(words: string, title: string): Promise<void> {
    await expect(this.page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await this.page.keyboard.type(words);
    await expect(this.choice(title)).toHaveAttribute('aria-selected', 'true');
    await this.page.keyboard.press('Enter');
  }

  /** Leaves the button down. */
  async carry(node: Locator, to: Point): Promise<void> {
    await this.hold(await this.grip(node), to);
  }

  async dropWire(from: Locator, by: Point): Promise<void> {
    await this.bringIntoView(from);
    const start = await this.middleOf(from);
    await this.hold(start, { x: start.x + by.x, y: start.y + by.y });
    await this.letGo();
  }

  async selectFrame(ownerId: string, title?: string): Promise<void> {
    await this.clickAt(await this.grip(this.frame(ownerId, title)));
  }

  async selectWire(from: string, to: string): Promise<void> {
    await this.clickAt(await this.middleOf(this.wire(from, to)));
  }

  /** Drags a wire from a port to another port, or to a card. */
  async connect(from: Locator, to: Locator): Promise<void> {
    await this.holdWire(from, to);
    await this.letGo();
  }

  async holdWire(from: Locator, over: Locator): Promise<void> {
    await this.bringIntoView(over);
    await this.bringIntoView(from);
    await this.hold(await this.middleOf(from), await this.middleOf(over));
  }

  async letGo(): Promise<void> {
    await this.page.mouse.up();
  }

  async paste(text: string): Promise<void> {
    await this.root.focus();
    await pasteText(this.page, text);
  }

  async move(node: Locator, by: Point): Promise<void> {
    const from = await this.grip(node);
    await this.hold(from, { x: from.x + by.x, y: from.y + by.y });
    await this.letGo();
  }

  async press(name: string): Promise<void> {
    await this.root.getByRole('button', { name, exact: true }).click();
  }

  async toggleFold(ownerId: string): Promise<void> {
    await this.frame(ownerId)
      .getByRole('button', { name: /fold the frame/i })
      .click();
  }

  /** Where a dropped card runs next after this one. */
  async pointAfter(node: Locator): Promise<Point> {
    await this.bringIntoView(node);
    const { x, y, width } = await this.boxOf(node);
    return { x: x + width + 10, y: y + 20 };
  }

  async pointInFrame(ownerId: string): Promise<Point> {
    const each = this.group(`Loop values of ${ownerId}`);
    return this.pointAfter(each);
  }

  /** Waits until the view has come to rest. */
  async boxOf(target: Locator): Promise<Point & { readonly width: number; readonly height: number }> {
    await expect(target).toBeAttached();
    return target.evaluate(async (element) => {
      const measure = () => JSON.stringify(element.getBoundingClientRect());
      for (let still = 0; still < 4; ) {
        const before = measure();
        await new Promise(requestAnimationFrame);
        still = before === measure() ? still + 1 : 0;
      }
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x, y, width, height };
    });
  }

  /** Pans with the wheel, if it must. */
  async bringIntoView(target: Locator): Promise<void> {
    const view = await this.boxOf(this.root);
    const beyond = (start: number, size: number, least: number, room: number, margin: number) =>
      Math.min(start - least - 8, Math.max(0, start + size - (least + room - margin)));
    await expect(async () => {
      const box = await this.boxOf(target);
      const x = beyond(box.x, box.width, view.x, view.width, EDGE);
      const y = beyond(box.y, box.height, view.y, view.height, EDGE);
      if (Math.hypot(x, y) < 4) return;
      await this.page.mouse.move(view.x + view.width / 2, view.y + 4);
      // The canvas pans half as far as the wheel turns.
      await this.page.mouse.wheel(2 * x, 2 * y);
      throw new Error('The target is out of view.');
    }).toPass({ intervals: [50], timeout: 10_000 });
  }

  async middleOf(target: Locator): Promise<Point> {
    const { x, y, width, height } = await this.boxOf(target);
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** A point on the title of a node. */
  private async grip(node: Locator): Promise<Point> {
    await this.bringIntoView(node);
    const { x, y, width } = await this.boxOf(node);
    return { x: x + width / 2, y: y + 14 };
  }

  private async withShift(act: () => Promise<void>): Promise<void> {
    await this.page.keyboard.down('Shift');
    await act();
    await this.page.keyboard.up('Shift');
  }

  private async clickAt({ x, y }: Point): Promise<void> {
    await this.page.mouse.click(x, y);
  }

  private async hold(from: Point, to: Point): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(from.x + 4, from.y);
    await mouse.move(to.x, to.y, { steps: 6 });
  }

  private group(name: string): Locator {
    return this.root.getByRole('group', { name, exact: true });
  }

  private image(name: string): Locator {
    return this.root.getByRole('img', { name, exact: true });
  }
}
