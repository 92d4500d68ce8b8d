import { ANYWHERE, type Command } from '../commands/commands.ts';
import { testRun } from './run-control.ts';

export const RUN_COMMANDS: readonly Command[] = [
  { title: 'Test run', group: 'Run', keys: ['Mod+Enter'], heardIn: ANYWHERE, run: testRun },
];
