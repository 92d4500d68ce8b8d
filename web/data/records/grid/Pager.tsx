import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '#shared/values/text.ts';
import { Select } from '../../../designer/inspector/controls/Select.tsx';
import { IconButton } from '../../../ui/Button.tsx';
import { lastOffset, type View } from './view.ts';

const PAGE_SIZES = [25, 50, 100, 500];

interface PagerProps {
  readonly view: View;
  readonly total: number;
  readonly onChange: (change: Partial<View>) => void;
}

export function Pager({ view, total, onChange }: PagerProps): ReactElement {
  const { offset, limit } = view;
  const last = lastOffset(view, total);
  const range = [offset + 1, Math.min(offset + limit, total)].map((place) => place.toLocaleString('en')).join('–');
  const turns = [
    { icon: ChevronFirst, label: 'First page', to: 0 },
    { icon: ChevronLeft, label: 'Previous page', to: Math.max(0, offset - limit) },
    { icon: ChevronRight, label: 'Next page', to: Math.min(last, offset + limit) },
    { icon: ChevronLast, label: 'Last page', to: last },
  ];
  return (
    <nav aria-label="Pages" className="flex h-10 shrink-0 items-center gap-1 border-t border-line px-4">
      {turns.map(({ to, ...button }) => (
        <IconButton key={button.label} {...button} disabled={to === offset} onClick={() => onChange({ offset: to })} />
      ))}
      <output className="mx-2 text-xs text-muted tabular-nums">
        {last > 0 && `${range} of `}
        {counted(total, 'record')}
      </output>
      <Select badge label="Page size" value={limit} onChange={(size) => onChange({ limit: Number(size) })}>
        {PAGE_SIZES.map((size) => (
          <option key={size} value={size}>
            {size} a page
          </option>
        ))}
      </Select>
    </nav>
  );
}
