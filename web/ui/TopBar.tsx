import { clsx } from 'clsx';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { Only } from '../accounts/Only.tsx';
import { ReadOnlyNote } from '../accounts/ReadOnlyNote.tsx';
import { AppTools } from './AppTools.tsx';
import { AREAS, type Area } from './areas.ts';

interface TopBarProps {
  readonly area?: Area;
  /** A list has a tab for each area. Any other page has the way back to its own list. */
  readonly isList?: boolean;
  readonly children?: ReactNode;
}

export function TopBar({ area = 'Flows', isList = false, children }: TopBarProps): ReactElement {
  return (
    <>
      <header className="flex h-12 shrink-0 items-center gap-2 border-b border-line bg-surface px-4">
        <span className="mr-1 flex shrink-0 items-center gap-2 text-[15px] font-bold tracking-tight text-accent">
          <img src="/icon.svg" alt="" className="size-5.5" />
          <span className={isList ? undefined : 'max-[90rem]:sr-only'}>Flowdeck</span>
        </span>
        <nav className="flex gap-1">
          {AREAS.filter(({ title }) => isList || title === area).map(({ title, path, seenBy }) => (
            <Only key={title} to={seenBy}>
              <Link
                href={path}
                aria-current={isList && title === area ? 'page' : undefined}
                className={clsx(
                  'rounded-md px-2 py-1.5 font-medium',
                  isList && title === area ? 'bg-accent-soft text-accent' : 'hover:bg-sunken',
                )}
              >
                {title}
              </Link>
            </Only>
          ))}
        </nav>
        <div className="flex min-w-0 flex-1 items-center gap-2">{children}</div>
        <AppTools />
      </header>
      <ReadOnlyNote area={area} />
    </>
  );
}
