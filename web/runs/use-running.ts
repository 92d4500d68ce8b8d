// What the designer needs while it is open, to run its flow and to show values.
import { useEffect } from 'react';
import { useCommands } from '../commands/commands.ts';
import { LIVE_COMMANDS } from '../live/commands.ts';
import { keepForecasting } from '../live/forecasts.ts';
import { keepShowing } from '../live/showing.ts';
import { keepSnapshots } from '../live/snapshots.ts';
import { RUN_COMMANDS } from './commands.ts';

export function useRunning(): void {
  useCommands(RUN_COMMANDS);
  useCommands(LIVE_COMMANDS);
  useEffect(keepShowing, []);
  useEffect(keepSnapshots, []);
  useEffect(keepForecasting, []);
}
