import type { ReactElement, ReactNode } from 'react';

interface PanelHeaderProps {
  readonly icon: ReactElement;
  readonly title: string;
  readonly children: ReactNode;
}

/** The top of the inspector, for what is not a card. */
export function PanelHeader({ icon, title, children }: PanelHeaderProps): ReactElement {
  return (
    <header className="space-y-2 px-4 py-3.5">
      <div className="flex h-7 items-center gap-2.5">
        {icon}
        <h2 className="truncate text-[15px] font-semibold">{title}</h2>
      </div>
      <p className="text-muted">{children}</p>
    </header>
  );
}
