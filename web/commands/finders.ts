// What the command palette offers beside the commands: things too many to list, such as cards, found by their names.
import { type ReactNode, useEffect } from 'react';
import { create } from 'zustand';

export interface Finding {
  /** Unique in its group. */
  readonly id: string;
  readonly title: string;
  readonly group: string;
  readonly note?: string;
  readonly icon?: ReactNode;
  readonly keys?: readonly string[];
  readonly run: () => unknown;
}

export type Finder = (search: string) => readonly Finding[];

export const useFinders = create<{ readonly finders: readonly Finder[] }>(() => ({ finders: [] }));

/** As `useCommands`. */
export function useFinder(finder: Finder): void {
  useEffect(() => {
    useFinders.setState(({ finders }) => ({ finders: [...finders, finder] }));
    return () => useFinders.setState(({ finders }) => ({ finders: finders.filter((each) => each !== finder) }));
  }, [finder]);
}
