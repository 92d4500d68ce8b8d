// What every page has: the command palette, the list of shortcuts and the theme.
import { expect, type Locator, type Page } from '@playwright/test';

export class ShellPage {
  readonly search: Locator;
  readonly shortcuts: Locator;
  private readonly palette: Locator;

  constructor(private readonly page: Page) {
    this.palette = page.getByRole('dialog', { name: 'Commands' });
    this.search = this.palette.getByRole('combobox');
    this.shortcuts = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  }

  /** By the keyboard alone. It must be the first row for what is typed. */
  async command(typed: string, title = typed): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.search.fill(typed);
    await expect(this.palette.getByRole('option', { selected: true })).toContainText(title);
    await this.page.keyboard.press('Enter');
    await this.palette.waitFor({ state: 'hidden' });
  }

  async chooseTheme(name: 'As the system' | 'Light' | 'Dark'): Promise<void> {
    await this.page.getByRole('button', { name: 'Theme' }).click();
    await this.page.getByRole('menuitemradio', { name }).click();
  }
}
