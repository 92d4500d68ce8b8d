import type { KeyNote } from '../commands/commands.ts';

const group = 'In an editor';

export const EDITOR_KEYS: readonly KeyNote[] = [
  { title: 'Suggest', group, keys: ['Ctrl+Space'] },
  { title: 'Show the signature', group, keys: ['Mod+Shift+Space'] },
  { title: 'Fix the mark at the cursor', group, keys: ['Mod+.'] },
  { title: 'Comment the line out, or in', group, keys: ['Mod+/'] },
  { title: 'Find, in a large editor', group, keys: ['Mod+F'] },
  { title: 'Let Tab leave a large editor', group, keys: ['Escape'] },
];
