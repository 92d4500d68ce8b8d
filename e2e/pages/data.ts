// The Data area: the list of forms, and the three tabs of a form.

import { expect, type Locator, type Page } from '@playwright/test';
import { Screen } from './screen.ts';
import { ValueViewerPage } from './value-viewer.ts';

interface NewField {
  name: string;
  control: string;
  source?: string;
  multiple?: boolean;
  options?: string[];
}

export class DataPage extends Screen {
  readonly grid: Locator;
  readonly record: Locator;
  readonly mapping: Locator;
  readonly result: Locator;
  readonly value: ValueViewerPage;
  readonly statements: Locator;

  constructor(page: Page) {
    super(page);
    this.grid = page.getByRole('table', { name: 'Records' });
    this.record = page.getByRole('complementary', { name: 'Record' });
    this.mapping = page.getByRole('region', { name: 'Mapping' });
    this.result = page.getByRole('region', { name: 'Result' });
    this.value = new ValueViewerPage(this.result);
    this.statements = page.getByRole('complementary', { name: 'SQL' }).getByRole('listitem');
  }

  diagram(pbcToken: string): Locator {
    return this.page.getByRole('region', { name: pbcToken }).getByRole('figure');
  }

  async createForm(name: string, pbcToken: string): Promise<void> {
    await this.goTo('Data');
    await this.press('New form');
    await this.dialog.getByLabel('Name').fill(name);
    await this.dialog.getByLabel('pbcToken').fill(pbcToken);
    await this.press('Create');
    await expect(this.field('Title')).toBeVisible();
  }

  field(name: string): Locator {
    return this.row(name);
  }

  async addField({ name, control, source, multiple, options = [] }: NewField): Promise<void> {
    await this.press('Add field');
    await this.field('New field').getByLabel('Name').fill(name);
    const row = this.field(name);
    await row.getByLabel('Control').selectOption(control);
    if (source) await row.getByLabel('Refers to').selectOption(source);
    if (multiple) await row.getByLabel('Multiple').check();
    for (const option of options) {
      await row.getByLabel('New option').fill(option);
      await this.page.keyboard.press('Enter');
    }
  }

  async saveFields(): Promise<void> {
    await this.press('Save');
    await expect(this.saveStatus).toHaveText('Saved');
  }

  /** Of the open record. */
  control(name: string): Locator {
    return this.record.getByLabel(name, { exact: true });
  }

  async openRecord(id: number | bigint): Promise<void> {
    await this.grid.getByRole('link', { name: `Open record ${id}`, exact: true }).click();
  }

  async submitRecord(action: 'Create' | 'Save'): Promise<void> {
    await this.press(action);
    await expect(this.record).toBeHidden();
  }

  /** Searches the picker for each label, and takes it. */
  async pick(picker: string, ...labels: string[]): Promise<void> {
    await this.page.getByRole('combobox', { name: picker, exact: true }).click();
    const list = this.page.getByRole('dialog', { name: 'Records of' });
    for (const label of labels) {
      await list.getByRole('combobox').fill(label);
      await expect(list.getByRole('option')).toHaveText([new RegExp(`^${label}`)]);
      await list.getByRole('option').click();
    }
    if (labels.length > 1) await this.page.keyboard.press('Escape');
    await expect(list).toBeHidden();
  }

  /** The ids in the grid, from the top. */
  ids() {
    return expect(this.grid.getByRole('rowheader'));
  }

  /** Replaces the text of the one editor on show, key by key. */
  async write(text: string): Promise<void> {
    await expect(async () => {
      await this.page.locator('[data-editor]').click();
      await expect(this.page.locator('[data-editor=monaco]:focus-within')).toBeVisible({ timeout: 2000 });
    }).toPass();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.type(text);
  }
}
