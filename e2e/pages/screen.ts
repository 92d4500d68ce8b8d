// What a user does in the same way on every screen.
import type { Locator, Page } from '@playwright/test';

export class Screen {
  readonly dialog: Locator;
  readonly saveStatus: Locator;

  constructor(protected readonly page: Page) {
    this.dialog = page.getByRole('dialog');
    this.saveStatus = page.getByRole('status', { name: 'Save status' });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async press(name: string): Promise<void> {
    await this.button(name).click();
  }

  /** An area or a tab, by the top bar. */
  async goTo(place: string): Promise<void> {
    await this.page.getByRole('banner').getByRole('link', { name: place, exact: true }).click();
  }

  /** Of a list. */
  row(name: string): Locator {
    return this.page.getByRole('listitem', { name, exact: true });
  }

  /** Opens the menu of a row. */
  async menuItem(row: string, action: string): Promise<Locator> {
    await this.press(`Actions for ${row}`);
    return this.page.getByRole('menuitem', { name: action });
  }

  async choose(row: string, action: string): Promise<void> {
    await (await this.menuItem(row, action)).click();
  }

  /** Of the editor that has the focus. */
  suggestion(label: string): Locator {
    return this.page
      .locator('.suggest-widget.visible .monaco-list-row')
      .filter({ has: this.page.getByText(label, { exact: true }) });
  }

  /** In the dialog that asks for one. */
  async giveName(name: string): Promise<void> {
    await this.dialog.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.page.keyboard.press('Enter');
  }
}
