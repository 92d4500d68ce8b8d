// The builder of a connector type.
import { expect, type Locator, type Page } from '@playwright/test';
import { ConnectorsPage, ParameterForm } from './connectors.ts';

export class BuilderPage extends ConnectorsPage {
  readonly actions: Locator;
  readonly preview: ParameterForm;
  readonly inputs: ParameterForm;
  readonly problems: Locator;

  constructor(page: Page) {
    super(page);
    this.actions = page.getByRole('list', { name: 'Actions' }).getByRole('button');
    this.preview = new ParameterForm(page.getByRole('complementary', { name: 'Preview' }));
    this.inputs = new ParameterForm(page.getByRole('form', { name: 'Inputs' }));
    this.problems = page.getByRole('region', { name: 'Problems' });
  }

  async addAction(name: string): Promise<void> {
    await this.press('New action');
    await this.giveName(name);
  }

  async openTab(name: 'Steps' | 'Input' | 'Output'): Promise<void> {
    await this.page.getByRole('tab', { name }).click();
  }

  /** Gives its settings. */
  async addParameter(name: string): Promise<ParameterForm> {
    await this.press('Add parameter');
    await this.page.keyboard.type(name);
    await this.page.keyboard.press('Enter');
    return new ParameterForm(this.page.getByRole('group', { name: `Settings of ${name}` }));
  }

  async switchTo(group: string, choice: string): Promise<void> {
    await this.page.getByRole('radiogroup', { name: group }).getByRole('radio', { name: choice }).click();
  }

  /** Replaces the text of an editor, and leaves the cursor at its end. */
  async write(label: string, text: string): Promise<void> {
    const box = this.page.getByRole('textbox', { name: label, exact: true });
    await box.focus();
    await expect(this.page.locator('[data-editor=monaco]:focus-within')).toBeVisible();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }
}
