// A tree whose branches are loaded when they are opened, a page at a time.
import { useQueries } from '@tanstack/react-query';
import { ChevronRight } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { stringifyJson } from '#shared/values/json.ts';
import type { PageEntry } from '#shared/values/page.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import { sizeAt } from '#shared/values/preview.ts';
import { shorten } from '#shared/values/text.ts';
import { isContainer, isObject } from '#shared/values/value.ts';
import { DownloadLink } from '../../files/DownloadLink.tsx';
import { useRows } from '../../ui/use-rows.ts';
import { CopyPath } from './CopyPath.tsx';
import { entriesQuery, PAGE_SIZE, type ValueSource } from './pages.ts';
import { ValueText } from './ValueText.tsx';

const ROW_HEIGHT = 22;
const INDENT = 16;
const GLIMPSE_LENGTH = 160;

interface Branch {
  readonly path: Path;
  readonly pages: number;
}

type Row = { readonly path: Path } & (
  | { readonly kind: 'entry'; readonly entry: PageEntry }
  | { readonly kind: 'more'; readonly left: number; readonly pages: number }
  | { readonly kind: 'waiting'; readonly text: string }
);

export function TreeView({ source, path: root }: { readonly source: ValueSource; readonly path: Path }): ReactElement {
  const [open, setOpen] = useState<ReadonlyMap<string, Branch>>(
    new Map([[formatPath(root), { path: root, pages: 1 }]]),
  );
  const wanted = [...open].flatMap(([id, { path, pages }]) =>
    Array.from({ length: pages }, (_, page) => ({ id, path, page })),
  );
  const results = useQueries({ queries: wanted.map(({ path, page }) => entriesQuery(source, path, page)) });

  function rowsOf(path: Path): readonly Row[] {
    const id = formatPath(path);
    if (!open.has(id)) return [];
    const pages = results.filter((_, index) => wanted[index]?.id === id);
    return pages.flatMap(({ data, error }, page): readonly Row[] => {
      if (!data) return [{ kind: 'waiting', path, text: error?.message ?? 'Loading…' }];
      const entries = data.entries.flatMap((entry): Row[] => [
        { kind: 'entry', path, entry },
        ...rowsOf([...path, entry.key]),
      ]);
      const left = page === pages.length - 1 ? data.size - pages.length * PAGE_SIZE : 0;
      return left > 0 ? [...entries, { kind: 'more', path, left, pages: pages.length }] : entries;
    });
  }

  function setPages(path: Path, pages: number): void {
    const changed = new Map(open);
    if (pages === 0) changed.delete(formatPath(path));
    else changed.set(formatPath(path), { path, pages });
    setOpen(changed);
  }

  function content(row: Row): ReactElement {
    if (row.kind === 'waiting') return <span className="pl-4.5 text-muted">{row.text}</span>;
    if (row.kind === 'more') {
      return (
        <button
          type="button"
          className="pl-4.5 font-sans text-accent hover:underline"
          onClick={() => setPages(row.path, row.pages + 1)}
        >
          Show more of the other {row.left.toLocaleString('en')}
        </button>
      );
    }
    const path = [...row.path, row.entry.key];
    const isOpen = open.has(formatPath(path));
    return (
      <>
        <Entry entry={row.entry} isOpen={isOpen} onToggle={() => setPages(path, isOpen ? 0 : 1)} />
        <DownloadLink value={row.entry.value} />
        <CopyPath path={path} className="ml-1 opacity-0 group-hover:opacity-100 focus-visible:opacity-100" />
      </>
    );
  }

  const rows = rowsOf(root);
  const view = useRows(rows.length, ROW_HEIGHT);
  return (
    <div ref={view.scroller} className="flex-1 overflow-y-auto border-t border-line font-mono text-xs">
      <ul className="relative my-1" style={{ height: view.height }}>
        {view.rows.map(({ index, top }) => {
          const row = rows[index];
          const paddingLeft = 8 + ((row?.path.length ?? 0) - root.length) * INDENT;
          return (
            <li
              key={index}
              className="group absolute flex w-full items-center pr-3 hover:bg-canvas"
              style={{ top, height: ROW_HEIGHT, paddingLeft }}
            >
              {row && content(row)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function Entry({ entry, isOpen, onToggle }: { entry: PageEntry; isOpen: boolean; onToggle: () => void }): ReactElement {
  const label = (
    <>
      <span className="max-w-1/2 shrink-0 truncate pr-2">{entry.key}</span> <ValueText preview={entry} />
    </>
  );
  if (!isContainer(entry.value) || sizeAt(entry) === 0) return <span className="flex min-w-0 pl-4.5">{label}</span>;
  return (
    <button
      type="button"
      aria-expanded={isOpen}
      className="flex min-w-0 flex-1 items-center text-left"
      onClick={onToggle}
    >
      <ChevronRight size={13} className={`mr-1.25 shrink-0 text-muted ${isOpen ? 'rotate-90' : ''}`} aria-hidden />
      {label}
      {!isOpen && isObject(entry.value) && (
        <span className="min-w-0 flex-1 truncate pl-3 text-muted" aria-hidden>
          {shorten(stringifyJson(entry.value), GLIMPSE_LENGTH)}
        </span>
      )}
    </button>
  );
}
