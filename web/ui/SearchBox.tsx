import { clsx } from 'clsx';
import type { ReactElement } from 'react';

interface SearchBoxProps {
  readonly label: string;
  readonly value: string;
  readonly className: string;
  readonly onChange: (search: string) => void;
}

export function SearchBox({ label, value, className, onChange }: SearchBoxProps): ReactElement {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      className={clsx('text-box', className)}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** Those whose texts hold every word of the search, in any case. */
export function matching<Item>(
  items: readonly Item[],
  search: string,
  textsOf: (item: Item) => readonly (string | undefined)[],
): readonly Item[] {
  const words = search.toLowerCase().match(/\S+/g);
  if (!words) return items;
  return items.filter((item) => {
    const text = textsOf(item).join('\n').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
