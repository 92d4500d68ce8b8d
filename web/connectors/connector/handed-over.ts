// What one screen leaves for the next: the trial of a new connector or of a Connect, and whose Connect is under way.
import { useEffect, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { Trial } from '#shared/connectors/trial.ts';
import { connectorPath } from '../../api/connectors.ts';
import { releasePage } from '../../ui/unsaved.tsx';

const trials = new Map<string, Trial | undefined>();

/** In the place of the screen that is on show, to which the back button must not lead. */
export function openConnector(name: string, trial?: Trial): void {
  trials.set(name, trial);
  releasePage();
  navigate(connectorPath(name), { replace: true });
}

export function useHandedOverTrial(name: string): Trial | undefined {
  const [trial] = useState(() => trials.get(name));
  useEffect(() => void trials.delete(name), [name]);
  return trial;
}

const UNDER_WAY = 'connector under way';

/** The name is kept in this tab, since a service that refuses need not say whom it refused. */
export function leaveForSignIn(name: string, signInPage: string): void {
  sessionStorage.setItem(UNDER_WAY, name);
  releasePage();
  location.assign(signInPage);
}

export function connectorUnderWay(): string | null {
  return sessionStorage.getItem(UNDER_WAY);
}
