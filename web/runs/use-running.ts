// What the designer needs while it is open, to run its flow and to show values.
import { useCommands } from '../commands/commands.ts';
import { useSamples } from '../designer/use-samples.ts';
import { RUN_COMMANDS } from './commands.ts';

export function useRunning(): void {
  useCommands(RUN_COMMANDS);
  useSamples();
}
