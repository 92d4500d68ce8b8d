// Drives the built designer in a browser, and times its frames.
import { type Browser, chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/find-browser.mjs';
import { Server } from '../server/program.fixture.ts';
import { median } from './measure.ts';

declare function requestAnimationFrame(callback: (time: number) => void): number;

export interface Stage {
  readonly server: Server;
  /** A page with a cache and a storage of its own. Its `goto` takes a path on the server. */
  readonly newPage: () => Promise<Page>;
}

/** What a user does, such as a drag. Each step is one event of the mouse or the keyboard, and is given a frame. */
export interface Gesture {
  readonly page: Page;
  readonly steps: number;
  readonly step: (index: number) => Promise<unknown>;
  /** Not timed. */
  readonly before?: () => Promise<unknown>;
  /** Not timed. Throws if the gesture did not have its effect. */
  readonly after?: () => Promise<unknown>;
}

export interface FrameTimes {
  /** The mean time from one frame to the next. It is never below the screen's own, about 16.7 ms. */
  readonly frameMs: number;
  /** Processor time of the page's main thread for each step, which shows a difference also within one frame. */
  readonly workMs: number;
}

const VIEWPORT = { width: 1600, height: 1000 };
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
const WARM_UPS = 1;
const ROUNDS = 5;

/** Starts the built server on an empty folder, and a browser, for as long as the work takes. */
export async function onStage<Result>(work: (stage: Stage) => Promise<Result>): Promise<Result> {
  const server = await new Server().start();
  try {
    const browser: Browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET });
    const newPage = (): Promise<Page> => browser.newPage({ baseURL: server.url, viewport: VIEWPORT });
    return await work({ server, newPage }).finally(() => browser.close());
  } finally {
    await server.dispose();
  }
}

/** The medians of each. They take turns, so that a busy moment of the machine falls on all alike. */
export async function raceFrames<Name extends string>(
  gestures: Record<Name, Gesture>,
): Promise<(name: Name) => FrameTimes> {
  const rounds = new Map<string, FrameTimes[]>();
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const [name, gesture] of Object.entries<Gesture>(gestures)) {
      const times = await timeFrames(gesture);
      if (round >= 0) rounds.set(name, [...(rounds.get(name) ?? []), times]);
    }
  }
  return (name) => {
    const times = rounds.get(name) ?? [];
    return { frameMs: median(times.map(({ frameMs }) => frameMs)), workMs: median(times.map(({ workMs }) => workMs)) };
  };
}

async function timeFrames({ page, steps, step, before, after }: Gesture): Promise<FrameTimes> {
  await page.bringToFront();
  await before?.();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const recording = await page.evaluateHandle(recordFrames);
  for (let index = 0; index < steps; index++) {
    await step(index);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  const frameMs = await recording.evaluate(({ stop }) => stop());
  const { metrics } = await session.send('Performance.getMetrics');
  await session.detach();
  await after?.();
  const busySeconds = metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN;
  return { frameMs, workMs: (busySeconds * 1000) / steps };
}

/** Runs in the page. `stop` gives the mean time between the frames since. */
function recordFrames(): { readonly stop: () => number } {
  const times: number[] = [];
  let isOn = true;
  const note = (time: number): void => {
    times.push(time);
    if (isOn) requestAnimationFrame(note);
  };
  requestAnimationFrame(note);
  return {
    stop: () => {
      isOn = false;
      return (Math.max(...times) - Math.min(...times)) / (times.length - 1);
    },
  };
}
