// The inspector, as a user works it: with real keys, so that suggestions come up on the way.
import { expect, type Locator, type Page } from '@playwright/test';
import { pasteText } from '../support/clipboard.ts';

export class InspectorPage {
  readonly root: Locator;
  readonly cardId: Locator;
  readonly suggestions: Locator;

  constructor(private readonly page: Page) {
    this.root = page.getByRole('complementary', { name: 'Inspector' });
    this.cardId = this.textbox('Card id');
    this.suggestions = page.getByRole('listbox', { name: 'Suggest' });
  }

  /** An input of a card, or a field of a schema, with all that stands under it. */
  field(name: string): Locator {
    return this.root.getByRole('group', { name: `Field ${name}`, exact: true });
  }

  textbox(name: string): Locator {
    return this.root.getByRole('textbox', { name, exact: true });
  }

  select(name: string): Locator {
    return this.root.getByRole('combobox', { name, exact: true });
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  /** `= "FR"` */
  value(name: string): Locator {
    return this.field(name).getByRole('status');
  }

  errors(name: string): Locator {
    return this.field(name).getByRole('alert');
  }

  suggestion(label: string): Locator {
    return this.suggestions.locator('.monaco-list-row').filter({ has: this.page.getByText(label, { exact: true }) });
  }

  /** Focuses an editor, and waits until Monaco has taken it over. */
  async focus(name: string): Promise<void> {
    // The plain box may give way to Monaco between being found and being focused.
    await expect(async () => {
      await this.textbox(name).focus();
      await expect(this.root.locator('[data-editor=monaco]:focus-within')).toBeVisible({ timeout: 5000 });
    }).toPass({ timeout: 30_000 });
  }

  /** Replaces an editor's text, key by key. */
  async type(name: string, text: string): Promise<void> {
    await this.focus(name);
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press('Delete');
    await this.page.keyboard.type(text);
  }

  async paste(name: string, text: string): Promise<void> {
    await this.focus(name);
    await pasteText(this.page, text);
  }

  async switchTo(name: string, view: 'Value' | 'Script' | 'Pairs' | 'Form'): Promise<void> {
    await this.field(name).getByRole('radio', { name: view }).click();
  }

  async script(name: string, source: string): Promise<void> {
    await this.switchTo(name, 'Script');
    await this.type(name, source);
  }

  async choose(name: string, choice: string): Promise<void> {
    await this.select(name).selectOption({ label: choice });
  }

  /** @param type As on its badge: `number`, `list of text`. */
  async declare(name: string, type: string): Promise<void> {
    await this.choose(`Type of ${name}`, type);
  }

  /** Picks from the menu of a field or header. */
  async more(name: string, item: string): Promise<void> {
    await this.button(`More for ${name}`).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** On a card, or in a schema: there at the top, or `inside` a header or an object. */
  async addField(name: string, inside?: string): Promise<void> {
    await this.button(inside === undefined ? 'Add field' : `Add field to ${inside}`).click();
    await this.nameNewcomer(name);
  }

  async showSchemaAs(view: 'Form' | 'JSON'): Promise<void> {
    await this.root.getByRole('radio', { name: view }).click();
  }

  /** Leaves the dialog open. */
  async pasteSample(text: string): Promise<Locator> {
    await this.button('From a sample').click();
    await this.page.getByRole('textbox', { name: 'Sample data' }).fill(text);
    return this.page.getByRole('region', { name: 'Fields found' });
  }

  async addHeader(name: string): Promise<void> {
    await this.button('Add header').click();
    await this.nameNewcomer(name);
  }

  async renameField(from: string, to: string): Promise<void> {
    await this.commit(`Name of ${from}`, to);
  }

  async renameCard(id: string): Promise<void> {
    await this.commit('Card id', id);
  }

  async renameItem(name: string): Promise<void> {
    await this.commit('Item name', name);
  }

  private async nameNewcomer(name: string): Promise<void> {
    await expect(this.root.locator('input:focus')).toBeVisible();
    await this.page.keyboard.type(`${name}\n`);
  }

  async commit(label: string, text: string): Promise<void> {
    await this.textbox(label).fill(text);
    await this.page.keyboard.press('Enter');
  }
}
