// The list of connectors, a connector's page, and what they share with the builder.

import type { Locator, Page } from '@playwright/test';
import { Screen } from './screen.ts';

/** A form that is made from parameters. */
export class ParameterForm {
  readonly faults: Locator;

  constructor(readonly root: Locator) {
    this.faults = root.getByRole('alert');
  }

  field(label: string): Locator {
    return this.root.getByLabel(label, { exact: true });
  }

  options(label: string): Locator {
    return this.field(label).getByRole('option');
  }

  async fill(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await this.field(label).fill(value);
  }
}

/** How a test went. */
class TrialView {
  readonly outcome: Locator;
  readonly requests: Locator;
  readonly log: Locator;
  readonly result: Locator;

  constructor(page: Page) {
    this.outcome = page.getByRole('status', { name: 'Test outcome' });
    this.requests = page.getByRole('list', { name: 'Requests' }).getByRole('listitem');
    this.log = page.getByRole('region', { name: 'Log' });
    this.result = page.getByRole('region', { name: 'Result' });
  }
}

export class ConnectorsPage extends Screen {
  readonly form: ParameterForm;
  readonly trial: TrialView;
  readonly connectionStatus: Locator;

  constructor(page: Page) {
    super(page);
    this.form = new ParameterForm(page.getByRole('form', { name: 'Connector' }));
    this.trial = new TrialView(page);
    this.connectionStatus = page.getByRole('status', { name: 'Connection status' });
  }

  async startConnector(type: string): Promise<void> {
    await this.press('New connector');
    await this.dialog.getByRole('button', { name: type, exact: true }).click();
  }

  /** Waits until the name is taken. */
  override async giveName(name: string): Promise<void> {
    await super.giveName(name);
    await this.dialog.waitFor({ state: 'hidden' });
  }
}
