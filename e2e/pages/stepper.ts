// Picks the item of a loop.
import type { Locator } from '@playwright/test';

export class StepperPage {
  readonly root: Locator;
  readonly index: Locator;

  constructor(within: Locator, loopId: string) {
    this.root = within.getByRole('group', { name: `Item of ${loopId}`, exact: true });
    this.index = this.root.getByRole('spinbutton');
  }

  async goTo(index: number): Promise<void> {
    await this.index.fill(`${index}`);
  }

  async press(name: string | RegExp): Promise<void> {
    await this.root.getByRole('button', { name }).click();
  }
}
