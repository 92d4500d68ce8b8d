import { clsx } from 'clsx';
import { SearchX } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Operation } from '#shared/connectors/openapi/description.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { matching } from '../../ui/matching.ts';
import { Notice } from '../../ui/Notice.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { Select } from '../../ui/Select.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';

const ROW_HEIGHT = 48;
const METHOD_COLOURS: Readonly<Record<string, string>> = {
  GET: 'text-type-number',
  POST: 'text-good',
  DELETE: 'text-bad',
};

interface OperationPickerProps {
  readonly operations: readonly Operation[];
  readonly chosen: ReadonlySet<string>;
  readonly onChange: (chosen: ReadonlySet<string>) => void;
}

export function OperationPicker({ operations, chosen, onChange }: OperationPickerProps): ReactElement {
  const [search, setSearch] = useState('');
  const [tag, setTag] = useState('');
  const tags = useMemo(() => countTags(operations), [operations]);
  const tagged = tag === '' ? operations : operations.filter((each) => each.tag === tag);
  const shown = matching(tagged, search, ({ name, method, path, summary }) => [name, method, path, summary]);
  const isFiltered = shown.length < operations.length;

  function choose(some: readonly Operation[], isOn: boolean): void {
    const next = new Set(chosen);
    for (const { name } of some) {
      if (isOn) next.add(name);
      else next.delete(name);
    }
    onChange(next);
  }

  return (
    <section aria-label="Choose operations" className="flex min-w-0 flex-1 flex-col">
      <div className="flex flex-wrap items-center gap-2 border-b border-line px-4 py-3">
        <SearchBox label="Search operations" className="w-56" value={search} onChange={setSearch} />
        {tags.length > 0 && (
          <Select label="Tag" className="w-44" value={tag} onChange={setTag}>
            <option value="">All tags</option>
            {tags.map(([name, count]) => (
              <option key={name} value={name}>
                {name} ({count})
              </option>
            ))}
          </Select>
        )}
        <output aria-label="Chosen" className="ml-auto text-xs text-muted">
          {chosen.size.toLocaleString('en')} of {operations.length.toLocaleString('en')} chosen
        </output>
        <Button small disabled={shown.every(({ name }) => chosen.has(name))} onClick={() => choose(shown, true)}>
          {isFiltered ? `Select these ${shown.length}` : 'Select all'}
        </Button>
        <Button small disabled={!shown.some(({ name }) => chosen.has(name))} onClick={() => choose(shown, false)}>
          {isFiltered ? 'Deselect these' : 'Select none'}
        </Button>
      </div>
      {shown.length === 0 ? (
        <Notice icon={SearchX} title="No operation matches" />
      ) : (
        <VirtualList key={`${tag} ${search}`} label="Operations" items={shown} rowHeight={ROW_HEIGHT}>
          {(operation) => (
            <Row
              operation={operation}
              isChosen={chosen.has(operation.name)}
              onChange={(isOn) => choose([operation], isOn)}
            />
          )}
        </VirtualList>
      )}
    </section>
  );
}

interface RowProps {
  readonly operation: Operation;
  readonly isChosen: boolean;
  readonly onChange: (isOn: boolean) => void;
}

function Row({
  operation: { name, method, path, summary, tag, isDeprecated },
  isChosen,
  onChange,
}: RowProps): ReactElement {
  return (
    <Checkbox
      aria-label={name}
      checked={isChosen}
      onChange={onChange}
      className="h-full gap-3 border-b border-line px-4 hover:bg-canvas"
    >
      <span className={clsx('w-13 shrink-0 font-mono text-2xs font-semibold', METHOD_COLOURS[method] ?? 'text-warn')}>
        {method}
      </span>
      <span className="min-w-0 flex-1 *:block *:truncate">
        <span className="font-medium">{summary || name}</span>
        <span className="font-mono text-2xs text-muted">{path}</span>
      </span>
      {isDeprecated && <span className="shrink-0 rounded bg-warn-soft px-1.5 text-2xs text-warn">Deprecated</span>}
      {tag && <span className="max-w-40 shrink-0 truncate rounded bg-sunken px-1.5 text-2xs text-muted">{tag}</span>}
    </Checkbox>
  );
}

function countTags(operations: readonly Operation[]): readonly (readonly [tag: string, count: number])[] {
  const counts = new Map<string, number>();
  for (const { tag } of operations) if (tag !== '') counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a.localeCompare(b));
}
