import type { ReactNode } from 'react';
import type { Role } from '#shared/api/roles.ts';
import { useMay } from './identity.ts';

/** Shows controls to those whom the server would not refuse. */
export function Only({ to, children }: { readonly to: Role; readonly children: ReactNode }): ReactNode {
  return useMay(to) && children;
}
