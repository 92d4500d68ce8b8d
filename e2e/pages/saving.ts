// The choice between two versions of a flow, and the list of its earlier ones.
import type { Locator, Page } from '@playwright/test';

type Choice = 'Keep mine' | 'Keep mine as a copy' | 'Take the saved one' | 'Discard mine' | 'Decide later';

export class SavingPage {
  readonly dialog: Locator;
  /** The rows of the table, without its head. */
  readonly differences: Locator;
  readonly versions: Locator;

  constructor(private readonly page: Page) {
    this.dialog = page.getByRole('dialog');
    this.differences = this.dialog.getByRole('row').filter({ has: page.getByRole('cell') });
    this.versions = this.dialog.getByRole('radio');
  }

  async compare(): Promise<void> {
    await this.page.getByRole('button', { name: 'Compare and choose' }).click();
  }

  async choose(name: Choice | 'Open' | 'Restore'): Promise<void> {
    await this.dialog.getByRole('button', { name, exact: true }).click();
    await this.dialog.waitFor({ state: 'hidden' });
  }

  async showVersions(): Promise<void> {
    await this.page.getByRole('button', { name: 'Versions' }).click();
  }
}
