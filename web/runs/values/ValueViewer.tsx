// A value of any size, as a table, a tree or JSON.
import { useQuery } from '@tanstack/react-query';
import { Inbox } from 'lucide-react';
import { Fragment, type ReactElement, type ReactNode, useState } from 'react';
import { create } from 'zustand';
import type { EntriesPage } from '#shared/values/page.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import { counted } from '#shared/values/text.ts';
import { FileLink } from '../../connectors/FileLink.tsx';
import { Failure, Loading, Notice } from '../../ui/Notice.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { fileIn } from './DownloadLink.tsx';
import { JsonView } from './JsonView.tsx';
import { entriesQuery, type ValueSource } from './pages.ts';
import { TableView } from './TableView.tsx';
import { TreeView } from './TreeView.tsx';
import { colourOf } from './ValueText.tsx';

const VIEWS = ['Table', 'Tree', 'JSON'] as const;
const SIZE_NOUNS: Partial<Record<EntriesPage['kind'], string>> = { list: 'item', object: 'key', string: 'character' };

/** The choice holds from one value to the next. */
const useView = create<(typeof VIEWS)[number]>(() => 'Table');

interface ValueViewerProps {
  readonly title: string;
  readonly note?: string;
  readonly source: ValueSource;
  readonly startPath?: Path;
  readonly leading?: ReactNode;
}

export function ValueViewer({ title, note, source, startPath = [], leading }: ValueViewerProps): ReactElement {
  const view = useView();
  const [path, setPath] = useState(startPath);
  const { data: first, error, refetch } = useQuery(entriesQuery(source, path, 0));
  const noun = first && SIZE_NOUNS[first.kind];
  const facts = [noun && counted(first.size, noun), note].filter(Boolean);
  const file = fileIn(Object.fromEntries(first?.entries.map(({ key, value }) => [key, value]) ?? []));

  function content(): ReactElement {
    if (error) return <Failure title="This value could not be loaded" error={error} onRetry={refetch} />;
    if (!first) return <Loading what="the value" />;
    if (view === 'JSON') return <JsonView source={source} path={path} />;
    if (first.kind !== 'list' && first.kind !== 'object') return <Scalar page={first} />;
    if (first.size === 0) return <Notice icon={Inbox} title={`An empty ${first.kind}`} />;
    if (view === 'Tree') return <TreeView source={source} path={path} />;
    return <TableView source={source} path={path} first={first} onOpen={setPath} />;
  }

  return (
    <section aria-label="Value" className="flex min-w-0 flex-1 flex-col">
      <div className="flex h-9 shrink-0 items-center gap-3 px-3">
        {leading}
        <p className="min-w-0 flex-1 truncate text-xs">
          {[title, ...path].map((step, depth) => (
            <Fragment key={formatPath(path.slice(0, depth))}>
              {depth > 0 && <span className="font-mono text-muted">.</span>}
              <button
                type="button"
                disabled={depth === path.length}
                className="font-mono enabled:text-accent enabled:hover:underline"
                onClick={() => setPath(path.slice(0, depth))}
              >
                {step}
              </button>
            </Fragment>
          ))}
          <span className="text-muted">{facts.map((fact) => ` · ${fact}`)}</span>
        </p>
        <Segmented label="View" choices={VIEWS} value={view} onChange={(picked) => useView.setState(picked, true)} />
      </div>
      {file && (
        <div className="flex h-8 shrink-0 border-t border-line px-3">
          <FileLink file={file} />
        </div>
      )}
      <Fragment key={formatPath(path)}>{content()}</Fragment>
    </section>
  );
}

function Scalar({ page: { scalar } }: { readonly page: EntriesPage }): ReactElement {
  return (
    <pre
      className="flex-1 overflow-auto border-t border-line px-3 py-2 font-mono text-xs whitespace-pre-wrap wrap-anywhere"
      style={{ color: colourOf(scalar) }}
    >
      {scalar === '' ? '""' : String(scalar)}
    </pre>
  );
}
