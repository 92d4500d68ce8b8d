// The messages between a runner and its parent. Those of one turn travel together, since each send is a system call.
import type { ChildProcess } from 'node:child_process';
import type { ChannelOptions } from 'birpc';

export function channelOver(port: ChildProcess | NodeJS.Process, onBatch?: () => void): ChannelOptions {
  let unsent: unknown[] = [];
  function send(): void {
    const batch = unsent;
    unsent = [];
    // A message that cannot be sent means that the other process is ending, which is dealt with when it has.
    port.send?.(batch, undefined, undefined, () => undefined);
  }
  return {
    post(message: unknown): void {
      if (unsent.push(message) === 1) process.nextTick(send);
    },
    on(listener): void {
      port.on('message', (batch: readonly unknown[]) => {
        onBatch?.();
        for (const message of batch) listener(message);
      });
    },
  };
}
