// The page that lists what an area holds, and its parts.
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import type { Area } from './areas.ts';
import { TopBar } from './TopBar.tsx';
import { useTitle } from './use-title.ts';

interface ListPageProps {
  readonly area: Area;
  readonly lead: string;
  readonly tools: ReactNode;
  readonly children: ReactNode;
}

export function ListPage({ area, lead, tools, children }: ListPageProps): ReactElement {
  useTitle(area);
  return (
    <div className="flex h-full flex-col bg-canvas">
      <TopBar area={area} isList />
      <main className="flex-1 overflow-y-auto">
        <div className="mx-auto max-w-5xl space-y-5 px-6 py-10">
          <div className="flex flex-wrap items-end gap-2">
            <div className="mr-auto space-y-1">
              <h1 className="text-xl font-semibold tracking-tight">{area}</h1>
              <p className="text-muted">{lead}</p>
            </div>
            {tools}
          </div>
          {children}
        </div>
      </main>
    </div>
  );
}

export function ListRow({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactElement {
  return (
    <li
      aria-label={name}
      className="relative flex items-center gap-6 px-5 py-4 first:rounded-t-xl last:rounded-b-xl hover:bg-canvas"
    >
      {children}
    </li>
  );
}

/** It covers its whole row, so any button in that row must be positioned to lie above it. */
export function RowLink({ href, children }: { readonly href: string; readonly children: string }): ReactElement {
  return (
    <Link href={href} className="truncate text-[14px] font-semibold after:absolute after:inset-0">
      {children}
    </Link>
  );
}
