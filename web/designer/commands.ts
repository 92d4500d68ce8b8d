import type { Command } from '../commands/commands.ts';
import { redo, undo } from './state/designer-store.ts';

export const DESIGNER_COMMANDS: readonly Command[] = [
  { title: 'Undo', group: 'Edit', keys: ['Mod+Z'], run: undo },
  { title: 'Redo', group: 'Edit', keys: ['Mod+Shift+Z', 'Mod+Y'], run: redo },
];
