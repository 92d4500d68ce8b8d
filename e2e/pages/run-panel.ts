// The run panel: the test input, the run on show, and past runs.
import { expect, type Locator, type Page } from '@playwright/test';
import { type Upload, upload } from '../support/files.ts';
import { ValueViewerPage } from './value-viewer.ts';

export class RunPanelPage {
  readonly root: Locator;
  readonly status: Locator;
  readonly alert: Locator;
  readonly problems: Locator;
  readonly pastRuns: Locator;
  /** The row of each request that the card on show sent. */
  readonly requests: Locator;
  readonly value: ValueViewerPage;

  constructor(private readonly page: Page) {
    this.root = page.getByRole('region', { name: 'Run panel' });
    this.status = this.root.getByRole('status', { name: 'Run status' });
    this.alert = this.root.getByRole('alert');
    this.problems = this.root.getByRole('list', { name: 'Problems' }).getByRole('listitem');
    this.pastRuns = this.root.getByRole('list', { name: 'Past runs' }).getByRole('button').filter({ hasText: /./ });
    this.requests = this.root.getByRole('list', { name: 'Requests' }).getByRole('listitem');
    this.value = new ValueViewerPage(this.root);
  }

  tab(name: 'Run' | 'Test input' | 'Problems' | 'Tests' | 'History'): Locator {
    return this.root.getByRole('tab', { name });
  }

  async press(name: string): Promise<void> {
    await this.root.getByRole('button', { name, exact: true }).click();
  }

  /** @param name A card's id, `Input`, `Log` or `Result`. */
  async pick(name: string): Promise<void> {
    await this.root.getByRole('navigation', { name: 'Cards of the run' }).getByRole('button', { name }).click();
  }

  /** Where a card's bar is in the timeline. */
  bar(id: string): Promise<{ x: number; width: number }> {
    const row = this.root.getByRole('navigation', { name: 'Cards of the run' }).getByRole('button', { name: id });
    return row
      .getByTitle('Started after')
      .evaluate(({ lastElementChild }) => lastElementChild?.getBoundingClientRect().toJSON());
  }

  async showRequests(id: string): Promise<void> {
    await this.pick(id);
    await this.root.getByRole('radio', { name: 'Requests' }).click();
  }

  /** A box of the test input's form, by its path. */
  box(path: string): Locator {
    return this.root.getByRole('form').getByLabel(path, { exact: true });
  }

  /** Replaces the test input, key by key. */
  async typeInput(text: string): Promise<void> {
    await this.tab('Test input').click();
    await expect(this.root.locator('[data-editor=monaco]')).toBeVisible();
    await this.root.getByRole('textbox', { name: 'Test input' }).focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press('Delete');
    await this.page.keyboard.type(text);
  }

  async chooseFile(file: Upload): Promise<void> {
    await this.tab('Test input').click();
    await upload(this.root.getByRole('button', { name: 'Choose a file' }), file);
  }

  async openPastRun(newestFirst: number): Promise<void> {
    await this.tab('History').click();
    await this.pastRuns.nth(newestFirst).click();
  }
}
