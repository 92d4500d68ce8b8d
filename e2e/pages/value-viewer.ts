// A value in the run panel, as a table, a tree or JSON.
import { expect, type Locator } from '@playwright/test';

export class ValueViewerPage {
  readonly root: Locator;
  readonly table: Locator;
  readonly headers: Locator;
  /** Those below the headers that are in the document. */
  readonly rows: Locator;
  readonly branches: Locator;
  readonly json: Locator;

  constructor(panel: Locator) {
    this.root = panel.getByRole('region', { name: 'Value' });
    this.table = this.root.getByRole('table');
    this.headers = this.table.getByRole('columnheader');
    this.rows = this.table.getByRole('row').filter({ has: panel.page().getByRole('cell') });
    this.branches = this.root.getByRole('listitem');
    this.json = this.root.getByRole('code');
  }

  async show(choice: 'Table' | 'Tree' | 'JSON' | 'Inputs' | 'Outputs'): Promise<void> {
    await this.root.getByRole('radio', { name: choice }).click();
  }

  /** Presses a cell, a branch or a step of the path. */
  async open(name: string): Promise<void> {
    await this.root.getByRole('button', { name }).click();
  }

  /** The text of each cell, row by row, starting with the row's index or key. */
  cells() {
    return expect.poll(() =>
      this.rows.evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent))),
    );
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
