// What the grid and the record form offer beyond the frame of the Data area.
import type { Locator, Page } from '@playwright/test';
import { DataPage } from './data.ts';

export class RecordsPage extends DataPage {
  readonly search: Locator;
  readonly shown: Locator;

  constructor(page: Page) {
    super(page);
    this.search = page.getByRole('searchbox', { name: 'Search records' });
    this.shown = page.getByRole('status', { name: 'Shown' });
  }

  async sortBy(field: string): Promise<void> {
    await this.grid.getByRole('button', { name: field, exact: true }).click();
  }

  /** Gives the new filter, for its test and its value to be set. */
  async addFilter(field: string): Promise<Locator> {
    await this.press('Filter');
    await this.page.getByRole('menuitem', { name: field, exact: true }).click();
    return this.page.getByRole('group', { name: `Filter on ${field}` });
  }
}
