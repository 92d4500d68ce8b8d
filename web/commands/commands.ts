// What a user can ask for by name or by key. The command palette, the list of shortcuts and the keys all read this.

import { useMemo } from 'react';
import type { Role } from '#shared/api/roles.ts';
import { covers } from '#shared/api/roles.ts';
import { useUser } from '../accounts/identity.ts';
import { useStableHandler } from '../ui/use-stable-handler.ts';
import { createRegistry, useRegistered } from './registry.ts';

export interface Command {
  readonly title: string;
  /** The heading that it is listed under. */
  readonly group: string;
  /** Such as `Mod+Shift+Z`, where `Mod` is Ctrl or ⌘, and the last part is a `KeyboardEvent.key`. */
  readonly keys?: readonly string[];
  /** Where its keys are heard: anywhere, or within a CSS selector. Without it, outside text boxes and dialogs. */
  readonly heardIn?: string;
  /** Left out of the command palette. */
  readonly isKeyOnly?: boolean;
  /** It is not offered to a lesser role. */
  readonly needs?: Role;
  readonly isAvailable?: () => boolean;
  readonly run: () => unknown;
}

export const ANYWHERE = ':root';

export const useOffered = createRegistry<Command>();

/** Offers them while the component is mounted. The list must not be made anew for each render. */
export function useCommands(offered: readonly Command[]): void {
  const role = useUser()?.role ?? 'admin';
  const allowed = useMemo(() => offered.filter(({ needs = 'viewer' }) => covers(role, needs)), [offered, role]);
  useRegistered(useOffered, allowed);
}

/** One command, whose `run` may be new for each render. */
export function useCommand(named: Omit<Command, 'run'>, run: Command['run']): void {
  const latest = useStableHandler<void>(run);
  useCommands(useMemo(() => [{ ...named, run: latest }], [named, latest]));
}

/** A key that its own part of the page handles, such as an arrow on the canvas. It is only listed. */
export type KeyNote = Pick<Command, 'title' | 'group' | 'keys'>;

export const useNoted = createRegistry<KeyNote>();

/** As `useCommands`. */
export function useKeyNotes(noted: readonly KeyNote[]): void {
  useRegistered(useNoted, noted);
}
