// The Runs page.
import { expect, type Locator, type Page } from '@playwright/test';

export class RunsPage {
  readonly rows: Locator;
  readonly errorSearch: Locator;

  constructor(private readonly page: Page) {
    this.rows = page
      .getByRole('table', { name: 'Runs' })
      .getByRole('row')
      .filter({ has: page.getByRole('cell') });
    this.errorSearch = page.getByRole('searchbox', { name: 'Search errors' });
  }

  async filter(name: 'Flow' | 'Status' | 'Time', label: string): Promise<void> {
    await this.page.getByRole('combobox', { name }).selectOption({ label });
  }

  /** The row that holds the text, which must be the only one. */
  async row(text: string): Promise<Locator> {
    const row = this.rows.filter({ hasText: text });
    await expect(row).toHaveCount(1);
    return row;
  }

  async open(text: string): Promise<void> {
    await (await this.row(text)).getByRole('link').click();
  }

  async press(text: string, name: 'Cancel' | 'Run again' | 'Use as test input'): Promise<void> {
    await (await this.row(text)).getByRole('button', { name }).click();
  }
}
