import { expect, type Locator } from '@playwright/test';

/** The text of each cell below a table's headers, row by row. */
export function cellsOf(table: Locator) {
  return expect.poll(() =>
    table
      .locator('tbody tr')
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent))),
  );
}
