// The list of flows, with its dialogs.

import type { Locator, Page } from '@playwright/test';
import { download, type Upload, upload } from '../support/files.ts';
import { Screen } from './screen.ts';

export class FlowListPage extends Screen {
  readonly names: Locator;
  readonly search: Locator;

  constructor(page: Page) {
    super(page);
    this.names = page.getByRole('list', { name: 'Flows' }).getByRole('link');
    this.search = page.getByRole('searchbox', { name: 'Search flows' });
  }

  async open(name: string): Promise<void> {
    await this.row(name).getByRole('link').click();
  }

  async create(name: string): Promise<void> {
    await this.button('New flow').click();
    await this.giveName(name);
  }

  async answer(name: 'Cancel' | 'Delete' | 'Duplicate' | 'Replace'): Promise<void> {
    await this.dialog.getByRole('button', { name }).click();
  }

  async import(file: Upload): Promise<void> {
    await upload(this.button('Import'), file);
  }

  /** One flow, or all. */
  async export(name?: string) {
    return download(name === undefined ? this.button('Export all') : await this.menuItem(name, 'Export'));
  }
}
