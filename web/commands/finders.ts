// What the command palette offers beside the commands: things too many to list, such as cards, found by their names.
import { type ReactNode, useMemo } from 'react';
import { createRegistry, useRegistered } from './registry.ts';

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

export const useFinders = createRegistry<Finder>();

/** As `useCommands`. */
export function useFinder(finder: Finder): void {
  useRegistered(
    useFinders,
    useMemo(() => [finder], [finder]),
  );
}
