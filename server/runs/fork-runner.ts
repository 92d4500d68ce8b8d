// Starts a runner's process. This loads next to nothing, so a command can do it first and load the rest meanwhile.
import { type ChildProcess, fork } from 'node:child_process';
import { MEGABYTE } from '#shared/runtime/limits.ts';
import type { Settings } from '../settings.ts';

/** The build puts it beside this file's chunk. */
const RUNNER_SCRIPT = './runner.js';
/** In KB. Twice Node's default, for scripts at the call depth limit; Windows gives Node 8 MB. */
const STACK_SIZE = 2000;
/** In a larger one than Node's own of 16, more of a run's data is dead before the collector has to move it. */
const LARGEST_NURSERY_MB = 64;
/** Below this the collector does not mark the whole heap, which it would do for every large input. */
const UNMARKED_MB = 128;

export function forkRunner(settings: Settings): ChildProcess {
  const memoryMb = settings.limits.memoryBytes / MEGABYTE;
  const nurseryMb = Math.min(LARGEST_NURSERY_MB, 2 ** Math.floor(Math.log2(memoryMb / 4)));
  const child = fork(new URL(RUNNER_SCRIPT, import.meta.url), [JSON.stringify(settings)], {
    execArgv: [
      `--max-old-space-size=${memoryMb}`,
      `--initial-old-space-size=${Math.min(UNMARKED_MB, Math.ceil(memoryMb / 4))}`,
      `--min-semi-space-size=${nurseryMb / 2}`,
      `--max-semi-space-size=${nurseryMb}`,
      // All flows allocate at the same few places in the engine, so what lived long in one says nothing of the next.
      '--no-allocation-site-pretenuring',
      `--stack-size=${STACK_SIZE}`,
    ],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  return child.on('error', () => undefined);
}

/** The process is ended if the work fails, since it would keep this one alive. */
export async function withEarlyRunner(settings: Settings, work: (child: ChildProcess) => Promise<void>): Promise<void> {
  const child = forkRunner(settings);
  try {
    await work(child);
  } catch (error) {
    child.kill('SIGKILL');
    throw error;
  }
}
