// A value in the run panel, as a table, a tree, JSON or a chart.

import { expect, type Locator } from '@playwright/test';
import { download } from '../support/files.ts';
import { cellsOf } from './table.ts';

export class ValueViewerPage {
  readonly root: Locator;
  readonly table: Locator;
  readonly headers: Locator;
  /** Those below the headers that are in the document. */
  readonly rows: Locator;
  readonly branches: Locator;
  readonly json: Locator;
  readonly chart: Locator;
  readonly matches: Locator;

  constructor(panel: Locator) {
    this.root = panel.getByRole('region', { name: 'Value' });
    this.table = this.root.getByRole('table');
    this.headers = this.table.getByRole('columnheader');
    this.rows = this.table.getByRole('row').filter({ has: panel.page().getByRole('cell') });
    this.branches = this.root.getByRole('listitem');
    this.json = this.root.getByRole('code');
    this.chart = this.root.getByRole('figure').getByRole('img');
    this.matches = this.root.getByRole('list', { name: 'Matches' }).getByRole('listitem');
  }

  async show(choice: 'Table' | 'Tree' | 'JSON' | 'Chart' | 'Inputs' | 'Outputs'): Promise<void> {
    await this.root.getByRole('radio', { name: choice }).click();
  }

  /** Presses a cell, a branch or a step of the path. */
  async open(name: string): Promise<void> {
    await this.root.getByRole('button', { name }).click();
  }

  async search(text: string): Promise<void> {
    await this.root.getByRole('button', { name: 'Search', exact: true }).click();
    await this.root.page().keyboard.type(text);
  }

  async choose(name: 'Kind of chart' | 'X axis' | 'Y axis', label: string): Promise<void> {
    await this.root.getByRole('combobox', { name }).selectOption({ label });
  }

  async download(format: 'JSON' | 'CSV') {
    await this.open('Copy or download');
    return download(this.root.page().getByRole('menuitem', { name: `Download as ${format}` }));
  }

  /** The text of each cell, row by row, starting with the row's index or key. */
  cells() {
    return cellsOf(this.table);
  }

  /** The texts of the table that do not fit their place. */
  cutTexts() {
    return expect.poll(() =>
      this.table
        .locator('tr *')
        .evaluateAll((all) =>
          all.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.textContent),
        ),
    );
  }

  async scrollToEnd(): Promise<void> {
    await this.root.hover();
    await this.root.page().mouse.wheel(0, 100_000_000);
  }
}
