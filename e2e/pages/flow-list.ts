// The list of flows, with its dialogs.
import type { Locator, Page } from '@playwright/test';
import { download, type Upload, upload } from '../support/files.ts';

export class FlowListPage {
  readonly names: Locator;
  readonly search: Locator;
  readonly dialog: Locator;

  constructor(private readonly page: Page) {
    this.names = page.getByRole('list', { name: 'Flows' }).getByRole('link');
    this.search = page.getByRole('searchbox', { name: 'Search flows' });
    this.dialog = page.getByRole('dialog');
  }

  row(name: string): Locator {
    return this.page.getByRole('listitem', { name, exact: true });
  }

  /** From any page, by the top bar. */
  async goBack(): Promise<void> {
    await this.page.getByRole('link', { name: 'Flows', exact: true }).click();
  }

  async open(name: string): Promise<void> {
    await this.row(name).getByRole('link').click();
  }

  async create(name: string): Promise<void> {
    await this.button('New flow').click();
    await this.giveName(name);
  }

  async choose(name: string, action: 'Rename' | 'Duplicate' | 'Delete'): Promise<void> {
    await (await this.menuItem(name, action)).click();
  }

  async giveName(name: string): Promise<void> {
    await this.dialog.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.page.keyboard.press('Enter');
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

  private async menuItem(name: string, action: string): Promise<Locator> {
    await this.button(`Actions for ${name}`).click();
    return this.page.getByRole('menuitem', { name: action });
  }

  private button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }
}
