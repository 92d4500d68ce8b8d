import { Eye } from 'lucide-react';
import type { ReactElement } from 'react';
import { AREAS, type Area } from '../ui/areas.ts';
import { useMay, useUser } from './identity.ts';

/** Says why the controls of an area are missing. */
export function ReadOnlyNote({ area }: { readonly area: Area }): ReactElement | null {
  const { changedBy = 'admin', seenBy } = AREAS.find(({ title }) => title === area) ?? {};
  const user = useUser();
  if (useMay(changedBy) || !user || seenBy === changedBy) return null;
  return (
    <p
      role="note"
      className="flex shrink-0 items-center gap-2.5 border-b border-line bg-sunken px-4 py-1.5 text-ink-soft"
    >
      <Eye size={15} className="shrink-0" aria-hidden />
      Read-only: your role is {user.role}, and it takes an {changedBy} to {changedBy === 'editor' && 'run or '}change
      anything here.
    </p>
  );
}
