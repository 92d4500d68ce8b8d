// The code editor that has the focus, small or large, with what pops up over it.
import { expect, type Locator, type Page } from '@playwright/test';

export class EditorPage {
  readonly root: Locator;
  readonly tip: Locator;
  readonly signature: Locator;
  readonly activeParameter: Locator;
  readonly failedLine: Locator;

  constructor(private readonly page: Page) {
    this.root = page.locator('[data-editor=monaco]:focus-within');
    this.tip = page.locator('.monaco-hover:not(.hidden)');
    this.signature = page.locator('.parameter-hints-widget.visible');
    this.activeParameter = this.signature.locator('.parameter.active');
    this.failedLine = this.root.locator('.failed-line');
  }

  /** Opens a field in the large editor. */
  async enlarge(name: string): Promise<void> {
    await this.page.getByRole('button', { name: `Open ${name} in a large editor` }).click();
    await expect(this.page.getByRole('dialog').locator(this.root)).toBeVisible();
  }

  /** Rests the pointer on the first place that has this text, until its tip says what is expected. */
  async hover(text: string, expected: string): Promise<void> {
    await expect(async () => {
      const { x, y } = await this.boxOf(text);
      await this.page.mouse.move(0, 0);
      await this.page.mouse.move(x + 3, y + 8, { steps: 2 });
      await expect(this.tip).toContainText(expected, { timeout: 2000 });
    }).toPass();
  }

  /** The stretches of text that have a wavy line. */
  underlined(severity: 'error' | 'warning') {
    return expect.poll(async () => {
      const [letters, lines] = await Promise.all([this.letters(), this.boxesOf(`.squiggly-${severity}`)]);
      return lines.map(({ x, y, width }) => {
        const above = letters.filter((each) => Math.abs(each.y - y) < 9 && each.x > x - 2 && each.x < x + width - 2);
        return above.map(({ letter }) => letter).join('');
      });
    });
  }

  private async boxOf(text: string) {
    const letters = await this.letters();
    const at = letters.findIndex((_, start) => [...text].every((letter, n) => letters[start + n]?.letter === letter));
    return letters[at] ?? Promise.reject(new Error(`The editor does not show ${text}`));
  }

  private boxesOf(selector: string) {
    return this.root.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  }

  /** Monaco draws marks beside the text and not around it, so the two are matched by their places. */
  private letters() {
    return this.root.locator('.view-line span span').evaluateAll((spans) =>
      spans.flatMap(({ firstChild: node }) =>
        (node?.textContent ?? '').split('').map((letter, index) => {
          const range = document.createRange();
          range.setStart(node as Node, index);
          range.setEnd(node as Node, index + 1);
          const { x, y } = range.getBoundingClientRect();
          return { letter: letter.replace('\u00a0', ' '), x, y };
        }),
      ),
    );
  }
}
