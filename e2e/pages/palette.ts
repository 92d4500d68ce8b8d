// The palette: three ways to add a card.
import type { Locator, Page } from '@playwright/test';
import type { Point } from './canvas.ts';

export class PalettePage {
  readonly search: Locator;
  readonly list: Locator;

  constructor(private readonly page: Page) {
    this.search = page.getByRole('combobox', { name: 'Search cards' });
    this.list = page.getByRole('main').getByLabel('Cards', { exact: true });
  }

  option(title: string): Locator {
    return this.list.getByRole('option', { name: title, exact: true });
  }

  family(title: string): Locator {
    return this.list.getByRole('group', { name: title, exact: true });
  }

  async showAll(family: string): Promise<void> {
    await this.family(family).getByRole('button', { name: 'more' }).click();
  }

  async click(title: string): Promise<void> {
    await this.option(title).click();
  }

  async drag(title: string, to: Point): Promise<void> {
    await this.option(title).hover();
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    await this.page.mouse.up();
  }

  /** Adds the best match, by keyboard alone. */
  async type(words: string): Promise<void> {
    await this.search.focus();
    await this.page.keyboard.type(words);
    await this.page.keyboard.press('Enter');
  }
}
