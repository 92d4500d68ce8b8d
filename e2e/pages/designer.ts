// The designer as a whole: its parts, its top bar, and what it has saved.

import { expect, type Locator, type Page } from '@playwright/test';
import type { Server } from '../../server/program.fixture.ts';
import { CanvasPage } from './canvas.ts';
import { EditorPage } from './editor.ts';
import { InspectorPage } from './inspector.ts';
import { PalettePage } from './palette.ts';
import { RunPanelPage } from './run-panel.ts';
import { Screen } from './screen.ts';

export class DesignerPage extends Screen {
  readonly canvas: CanvasPage;
  readonly palette: PalettePage;
  readonly inspector: InspectorPage;
  readonly editor: EditorPage;
  readonly panel: RunPanelPage;
  readonly title: Locator;
  readonly breadcrumb: Locator;
  /** Says where the values on the canvas come from. */
  readonly liveStatus: Locator;

  constructor(
    page: Page,
    private readonly server: Server,
  ) {
    super(page);
    this.canvas = new CanvasPage(page);
    this.palette = new PalettePage(page);
    this.inspector = new InspectorPage(page);
    this.editor = new EditorPage(page);
    this.panel = new RunPanelPage(page);
    this.title = page.getByRole('banner').getByRole('heading', { level: 1 });
    this.breadcrumb = page.getByRole('navigation', { name: 'Open helper flow' });
    this.liveStatus = page.getByRole('region', { name: 'Values on the canvas' });
  }

  /** Stores a flow named Test, and opens it. */
  async open(cards: readonly unknown[], more = {}): Promise<void> {
    await this.server.load({ name: 'Test', cards, ...more });
    await this.page.goto('/flows/Test');
    await expect(this.canvas.input).toBeVisible();
    await expect(this.panel.root).toBeVisible();
  }

  /** What autosave has stored of the flow named Test, at a path such as `cards.1.inputs`. */
  saved(path: string) {
    const steps = path.split('.');
    return expect.poll(async () => steps.reduce((part, step) => part?.[step], await this.server.draft('Test')));
  }

  /** By the breadcrumb. */
  async leaveHelper(): Promise<void> {
    await this.breadcrumb.getByRole('button').click();
  }

  /** A banner or a toast. */
  message(text: string): Locator {
    return this.page.getByText(text);
  }

  /** Presses Test run, and waits until that run, not the one before, has the status. */
  async run(status: 'Running' | 'Succeeded' | 'Failed' = 'Succeeded'): Promise<void> {
    await Promise.all([this.page.waitForRequest(/\/events$/), this.press('Test run')]);
    await expect(this.panel.status).toContainText(status);
  }
}
