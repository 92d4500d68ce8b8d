import { ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconTile } from './CardIcon.tsx';

interface LinkRowProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly note: string;
  readonly onClick: () => void;
}

/** A row that leads somewhere else. */
export function LinkRow({ icon, title, note, onClick }: LinkRowProps): ReactElement {
  return (
    <button
      type="button"
      onClick={onClick}
      className="flex w-full items-center gap-2.5 rounded-lg border border-line px-3 py-2 text-left hover:border-line-strong hover:bg-canvas"
    >
      <IconTile icon={icon} />
      <span className="flex-1 truncate font-medium">{title}</span>
      <span className="max-w-1/2 shrink-0 truncate text-xs text-muted">{note}</span>
      <ChevronRight size={14} className="shrink-0 text-muted" aria-hidden />
    </button>
  );
}
