// Who uses this page, and what the server would let them do.
import { create } from 'zustand';
import type { Role, Standing } from '#shared/api/accounts.ts';
import { covers } from '#shared/api/accounts.ts';

interface StandingState {
  /** What the page is drawn for. It outlasts a session that ends, so that nothing on the page is lost. */
  readonly standing: Standing;
  /** The server asks for a sign-in before it does anything more. */
  readonly hasLapsed: boolean;
}

export const useStanding = create<StandingState>(() => ({ standing: { state: 'open' }, hasLapsed: false }));

function allows({ standing }: StandingState, needed: Role): boolean {
  return standing.state === 'signed-in' ? covers(standing.role, needed) : standing.state === 'open';
}

export function may(needed: Role): boolean {
  return allows(useStanding.getState(), needed);
}

export function useMay(needed: Role): boolean {
  return useStanding((state) => allows(state, needed));
}
