import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '#shared/values/text.ts';
import { IconButton } from '../../ui/Button.tsx';

export const PAGE_SIZE = 50;

export function lastOffsetOf(total: number): number {
  return Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) * PAGE_SIZE;
}

interface PagerProps {
  readonly offset: number;
  readonly total: number;
  readonly onTurn: (offset: number) => void;
}

export function Pager({ offset, total, onTurn }: PagerProps): ReactElement {
  const last = lastOffsetOf(total);
  const range = [offset + 1, Math.min(offset + PAGE_SIZE, total)].map((place) => place.toLocaleString('en')).join('–');
  return (
    <footer className="flex h-10 shrink-0 items-center border-t border-line px-4">
      <output aria-label="Shown" className="mr-3 text-xs text-muted tabular-nums">
        {last > 0 && `${range} of `}
        {counted(total, 'record')}
      </output>
      {last > 0 && (
        <>
          <IconButton icon={ChevronFirst} label="First page" disabled={offset === 0} onClick={() => onTurn(0)} />
          <IconButton
            icon={ChevronLeft}
            label="Previous page"
            disabled={offset === 0}
            onClick={() => onTurn(offset - PAGE_SIZE)}
          />
          <IconButton
            icon={ChevronRight}
            label="Next page"
            disabled={offset >= last}
            onClick={() => onTurn(offset + PAGE_SIZE)}
          />
          <IconButton icon={ChevronLast} label="Last page" disabled={offset >= last} onClick={() => onTurn(last)} />
        </>
      )}
    </footer>
  );
}
