import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Filter } from './filters.ts';

interface FilterChipsProps {
  readonly filters: readonly Filter[];
  readonly onChange: (filters: readonly Filter[]) => void;
}

export function FilterChips({ filters, onChange }: FilterChipsProps): ReactNode {
  if (filters.length === 0) return null;
  return (
    <ul aria-label="Filters" className="flex shrink-0 flex-wrap gap-1.5 border-b border-line px-4 py-2">
      {[...new Set(filters.map(({ words }) => words))].map((words) => (
        <li
          key={words}
          className="flex h-6 max-w-80 items-center rounded-md bg-accent-soft pl-2 text-xs text-accent-strong"
        >
          <span className="truncate">{words}</span>
          <button
            type="button"
            aria-label={`Remove the filter ${words}`}
            className="grid size-6 shrink-0 place-items-center rounded-md hover:bg-accent-line/40"
            onClick={() => onChange(filters.filter((filter) => filter.words !== words))}
          >
            <X size={12} aria-hidden />
          </button>
        </li>
      ))}
    </ul>
  );
}
