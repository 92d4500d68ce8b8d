import { type ReactElement, type ReactNode, useEffect } from 'react';
import { useRows } from './use-rows.ts';

interface VirtualListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly rowHeight: number;
  /** The index of a row to bring into view. */
  readonly reveal?: number;
  readonly children: (item: Item) => ReactNode;
}

/** Fills its column, and renders only the rows that are in view. */
export function VirtualList<Item>({
  label,
  items,
  rowHeight,
  reveal = -1,
  children,
}: VirtualListProps<Item>): ReactElement {
  const { scroller, height, rows } = useRows(items.length, rowHeight);
  useEffect(() => {
    const element = scroller.current;
    if (!element || reveal < 0) return;
    const top = reveal * rowHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + rowHeight - element.clientHeight));
  }, [scroller, reveal, rowHeight]);
  return (
    <div ref={scroller} className="min-h-0 flex-1 overflow-y-auto">
      <ul aria-label={label} className="relative" style={{ height }}>
        {rows.map(({ index, top }) => {
          const item = items[index];
          const place = { 'aria-posinset': index + 1, 'aria-setsize': items.length };
          return (
            <li key={index} {...place} className="absolute inset-x-0" style={{ top, height: rowHeight }}>
              {item !== undefined && children(item)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
