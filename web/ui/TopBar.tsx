import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';

export function TopBar({ children }: { readonly children?: ReactNode }): ReactElement {
  return (
    <header className="flex h-12 shrink-0 items-center gap-2 border-b border-line bg-surface px-4">
      <span className="mr-3 flex shrink-0 items-center gap-2 text-[15px] font-bold tracking-tight text-accent">
        <img src="/icon.svg" alt="" className="size-5.5" />
        Flowdeck
      </span>
      <nav>
        <Link href="/" className="rounded-md px-2 py-1.5 font-medium hover:bg-sunken">
          Flows
        </Link>
      </nav>
      {children}
    </header>
  );
}
