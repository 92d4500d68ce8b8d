// The list of connectors, a connector's page, and what they share with the builder.
import type { Locator, Page } from '@playwright/test';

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
export class TrialView {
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

export class ConnectorsPage {
  readonly dialog: Locator;
  readonly form: ParameterForm;
  readonly trial: TrialView;
  readonly saveStatus: Locator;
  readonly connectionStatus: Locator;

  constructor(protected readonly page: Page) {
    this.dialog = page.getByRole('dialog');
    this.form = new ParameterForm(page.getByRole('form', { name: 'Connector' }));
    this.trial = new TrialView(page);
    this.saveStatus = page.getByRole('status', { name: 'Save status' });
    this.connectionStatus = page.getByRole('status', { name: 'Connection status' });
  }

  /** By the top bar. */
  async goToList(): Promise<void> {
    await this.page.getByRole('link', { name: 'Connectors', exact: true }).click();
  }

  row(name: string): Locator {
    return this.page.getByRole('listitem', { name, exact: true });
  }

  async choose(name: string, action: 'Duplicate' | 'Delete' | 'New connector'): Promise<void> {
    await (await this.menuItem(name, action)).click();
  }

  async menuItem(name: string, action: string): Promise<Locator> {
    await this.press(`Actions for ${name}`);
    return this.page.getByRole('menuitem', { name: action });
  }

  async startConnector(type: string): Promise<void> {
    await this.press('New connector');
    await this.dialog.getByRole('button', { name: type, exact: true }).click();
  }

  async giveName(name: string): Promise<void> {
    await this.dialog.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.page.keyboard.press('Enter');
    await this.dialog.waitFor({ state: 'hidden' });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async press(name: string): Promise<void> {
    await this.button(name).click();
  }
}
