import { Plus, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { isList, type Value } from '#shared/values/value.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { type Speller, useSpelling } from '../../ui/use-spelling.ts';
import type { ControlProps } from './control.ts';

type Row = Value | undefined;

/** A row that is still empty is on the screen, and not in the list. */
const ROWS: Speller<readonly Row[]> = {
  write: (value) => (isList(value) ? value : [value ?? undefined].filter((item) => item !== undefined)),
  read(rows): Value | undefined {
    const items = rows.filter((row) => row !== undefined);
    return items.length === 0 ? undefined : items;
  },
};

interface ItemListProps extends ControlProps {
  /** What an empty row holds. */
  readonly blank: Row;
  readonly children: (item: Row, index: number, onChange: (item: Row) => void) => ReactNode;
}

export function ItemList({ parameter, value, onChange, attributes, blank, children }: ItemListProps): ReactElement {
  const label = attributes['aria-label'];
  const list = useRef<HTMLUListElement>(null);
  const shown = value ?? parameter.default;
  // Without its key, the default would bring the rows back.
  const none = parameter.default === undefined ? undefined : [];
  const [rows, setRows] = useSpelling(
    isList(shown) && shown.length === 0 ? undefined : shown,
    (items) => onChange(items ?? none),
    ROWS,
  );
  const without = (index: number): readonly Row[] => rows.filter((_, at) => at !== index);
  const replacing = (index: number, item: Row): readonly Row[] =>
    rows.map((row, at) => (at === index ? (item ?? blank) : row));

  function add(): void {
    flushSync(() => setRows([...rows, blank]));
    list.current?.lastElementChild?.querySelector<HTMLElement>('input, select, textarea')?.focus();
  }

  return (
    <div className="space-y-1.5">
      <ul ref={list} aria-label={label} className="space-y-1.5 empty:hidden">
        {rows.map((row, index) => (
          <li key={index} className="flex items-start gap-1">
            <div className="min-w-0 flex-1">{children(row, index, (item) => setRows(replacing(index, item)))}</div>
            <IconButton
              icon={X}
              label={`Remove ${label} ${index + 1}`}
              className="mt-0.5"
              onClick={() => setRows(without(index))}
            />
          </li>
        ))}
      </ul>
      <Button small icon={Plus} aria-label={`Add to ${label}`} onClick={add}>
        Add
      </Button>
    </div>
  );
}
