// The frame of each screen below the list of an area.
import type { ReactElement, ReactNode } from 'react';
import type { Area } from './areas.ts';
import { TopBar } from './TopBar.tsx';
import { useTitle } from './use-title.ts';

export interface ScreenProps {
  readonly title: string;
  readonly status?: string;
  /** Stands right after the title. */
  readonly tabs?: ReactNode;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function AreaScreen({
  area,
  title,
  status,
  tabs,
  tools,
  children,
}: ScreenProps & { readonly area: Area }): ReactElement {
  useTitle(title);
  return (
    <div className="flex h-full flex-col bg-canvas">
      <TopBar area={area}>
        <span className="text-line-strong" aria-hidden>
          /
        </span>
        <h1 className="truncate px-2 font-semibold">{title}</h1>
        {tabs}
        {status && (
          <output aria-label="Save status" className="whitespace-nowrap text-muted">
            {status}
          </output>
        )}
        <div className="ml-auto flex items-center gap-2">{tools}</div>
      </TopBar>
      {children}
    </div>
  );
}
