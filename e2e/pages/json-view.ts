// The open flow as JSON.
import { expect, type Locator, type Page } from '@playwright/test';

export class JsonViewPage {
  readonly root: Locator;
  readonly text: Locator;
  readonly note: Locator;

  constructor(private readonly page: Page) {
    this.root = page.getByRole('region', { name: 'JSON view' });
    this.text = this.root.locator('.view-lines');
    this.note = this.root.getByRole('alert').filter({ has: page.getByRole('button') });
  }

  async open(): Promise<void> {
    await this.page.getByRole('banner').getByRole('button', { name: 'JSON' }).click();
    await expect(this.root.locator('[data-editor=monaco]')).toBeVisible();
  }

  /** Types at the end of the line that holds this text. */
  async append(line: string, typed: string): Promise<void> {
    await this.text.locator('.view-line', { hasText: line }).click();
    await this.page.keyboard.press('End');
    await this.page.keyboard.type(typed);
  }
}
