// What a user can ask for by name or by key. The command palette, the list of shortcuts and the keys all read this.
import { useEffect } from 'react';
import { create } from 'zustand';

export interface Command {
  readonly title: string;
  /** The heading that it is listed under. */
  readonly group: string;
  /** Such as `Mod+Shift+Z`, where `Mod` is Ctrl or ⌘, and the last part is a `KeyboardEvent.key`. */
  readonly keys?: readonly string[];
  /** Where its keys are heard: anywhere, or within a CSS selector. Without it, outside text boxes and dialogs. */
  readonly heardIn?: string;
  readonly isAvailable?: () => boolean;
  readonly run: () => unknown;
}

export const ANYWHERE = ':root';

export const useOffered = create<{ readonly commands: readonly Command[] }>(() => ({ commands: [] }));

/** Offers them while the component is mounted. The list must not be made anew for each render. */
export function useCommands(offered: readonly Command[]): void {
  useEffect(() => {
    useOffered.setState(({ commands }) => ({ commands: [...commands, ...offered] }));
    return () => useOffered.setState(({ commands }) => ({ commands: commands.filter((c) => !offered.includes(c)) }));
  }, [offered]);
}
