// Signing in and out, the account menu, and the list of accounts.

import { expect, type Locator, type Page } from '@playwright/test';
import { PASSWORD } from '../../server/auth/accounts.fixture.ts';
import { Screen } from './screen.ts';

export class AccountsPage extends Screen {
  readonly menu: Locator;
  /** Says why a page is read-only. */
  readonly note: Locator;

  constructor(page: Page) {
    super(page);
    this.menu = page.getByRole('button', { name: 'Your account' });
    this.note = page.getByRole('note');
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  /** Fills the fields in, and presses Enter in the last. */
  async submit(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await this.field(label).fill(value);
    await this.page.keyboard.press('Enter');
  }

  async pick(item: string): Promise<void> {
    await this.menu.click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async signIn(name: string): Promise<void> {
    await expect(this.page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    await this.submit({ Name: name, Password: PASSWORD });
    await expect(this.menu).toBeVisible();
  }

  async add(name: string, role: string): Promise<void> {
    await this.page.getByRole('button', { name: 'New account' }).click();
    await this.dialog.getByRole('radio', { name: role }).check();
    await this.submit({ Name: name, Password: PASSWORD });
    await expect(this.field(`Role of ${name}`)).toHaveValue(role);
  }
}
