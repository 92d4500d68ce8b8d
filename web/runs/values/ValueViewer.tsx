// A value of any size, as a table, a tree, JSON or a chart.

import { useQuery } from '@tanstack/react-query';
import { Inbox, Search } from 'lucide-react';
import { Fragment, lazy, type ReactElement, type ReactNode, Suspense, useCallback, useState } from 'react';
import type { EntriesPage } from '#shared/values/page.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import type { Match } from '#shared/values/search.ts';
import { counted } from '#shared/values/text.ts';
import { FileLink } from '../../files/FileLink.tsx';
import { fileIn } from '../../files/file-in.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Loading, Notice, Pending } from '../../ui/Notice.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { ReferenceStart, referenceStartOf } from './CopyPath.tsx';
import { type Found, placeOfMatch } from './found.ts';
import { JsonView } from './JsonView.tsx';
import { Matches } from './Matches.tsx';
import { entriesQuery, type ValueSource } from './pages.ts';
import { SearchBar } from './SearchBar.tsx';
import { TableView } from './TableView.tsx';
import { TreeView } from './TreeView.tsx';
import { ValueMenu } from './ValueMenu.tsx';
import { colourOf } from './ValueText.tsx';
import { showView, useView, VIEWS } from './view.ts';

const ChartView = lazy(async () => ({ default: (await import('./chart/ChartView.tsx')).ChartView }));

const SIZE_NOUNS: Partial<Record<EntriesPage['kind'], string>> = { list: 'item', object: 'key', string: 'character' };

interface ValueViewerProps {
  readonly title: string;
  readonly note?: string;
  readonly source: ValueSource;
  readonly startPath?: Path;

  readonly leading?: ReactNode;
}

interface Place {
  readonly path: Path;
  readonly found?: Found;
}

export function ValueViewer(props: ValueViewerProps): ReactElement {
  const { title, note, source, startPath = [], leading } = props;
  const view = useView();
  const [{ path, found }, setPlace] = useState<Place>({ path: startPath });
  // The text stays in its box while one of its matches is looked at.
  const [search, setSearch] = useState<{ readonly text: string; readonly isListed: boolean }>();
  const { data: first, error, refetch } = useQuery(entriesQuery(source, path, 0));
  const noun = first && SIZE_NOUNS[first.kind];
  const facts = [noun && counted(first.size, noun), note].filter(Boolean);
  const file = fileIn(Object.fromEntries(first?.entries.map(({ key, value }) => [key, value]) ?? []));
  const listed = search?.isListed ? search.text : '';

  const open = useCallback((opened: Path) => setPlace({ path: opened }), []);
  const startSearch = useCallback(() => setSearch((before) => ({ text: before?.text ?? '', isListed: true })), []);
  const leaveMatches = (): void => setSearch(search && { ...search, isListed: false });

  function reveal(match: Match): void {
    setPlace(placeOfMatch(match));
    leaveMatches();
    showView('Table');
  }

  function content(): ReactElement {
    if (error || !first) return <Pending what="the value" error={error} onRetry={refetch} />;
    if (view === 'JSON') return <JsonView source={source} path={path} />;
    if (first.kind !== 'list' && first.kind !== 'object') return <Scalar page={first} />;
    if (first.size === 0) return <Notice icon={Inbox} title={`An empty ${first.kind}`} />;
    if (view === 'Tree') return <TreeView source={source} path={path} />;
    if (view === 'Table') return <TableView source={source} path={path} first={first} found={found} onOpen={open} />;
    return (
      <Suspense fallback={<Loading what="the chart" />}>
        <ChartView source={source} path={path} />
      </Suspense>
    );
  }

  return (
    <ReferenceStart value={referenceStartOf(source, title)}>
      <section aria-label="Value" data-value-viewer className="flex min-w-0 flex-1 flex-col">
        <div className="flex min-h-9 shrink-0 flex-wrap items-center gap-x-3 py-1 pr-1.5 pl-3">
          {leading}
          <p className="min-w-0 flex-1 basis-24 truncate text-xs">
            {[title, ...path].map((step, depth) => (
              <Fragment key={formatPath(path.slice(0, depth))}>
                {depth > 0 && <span className="font-mono text-muted">.</span>}
                <button
                  type="button"
                  disabled={depth === path.length}
                  className="font-mono enabled:text-accent enabled:hover:underline"
                  onClick={() => {
                    open(path.slice(0, depth));
                    leaveMatches();
                  }}
                >
                  {step}
                </button>
              </Fragment>
            ))}
            <span className="text-muted">{facts.map((fact) => ` · ${fact}`)}</span>
          </p>
          <div className="ml-auto flex items-center gap-0.5">
            <Segmented
              label="View"
              choices={VIEWS}
              value={view}
              onChange={(picked) => {
                showView(picked);
                leaveMatches();
              }}
            />
            <IconButton
              icon={Search}
              label="Search"
              aria-expanded={search !== undefined}
              className="ml-1"
              onClick={() => (search ? setSearch(undefined) : startSearch())}
            />
            <ValueMenu title={title} source={source} path={path} onSearch={startSearch} />
          </div>
        </div>
        {search && (
          <SearchBar
            {...search}
            onList={(text) => setSearch({ text, isListed: true })}
            onClose={() => setSearch(undefined)}
          />
        )}
        {file && !listed && (
          <div className="flex h-8 shrink-0 border-t border-line px-3">
            <FileLink file={file} />
          </div>
        )}
        {listed ? (
          <Matches source={source} search={listed} onPick={reveal} />
        ) : (
          <Fragment key={formatPath(path)}>{content()}</Fragment>
        )}
      </section>
    </ReferenceStart>
  );
}

function Scalar({ page: { scalar } }: { readonly page: EntriesPage }): ReactElement {
  return (
    <Scroller className="flex-1 border-t border-line">
      <pre
        className="px-3 py-2 font-mono text-xs whitespace-pre-wrap wrap-anywhere"
        style={{ color: colourOf(scalar) }}
      >
        {scalar === '' ? '""' : String(scalar)}
      </pre>
    </Scroller>
  );
}
