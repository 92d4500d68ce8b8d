// The value under a field. One that is too large for a line opens.

import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { stringifyJson } from '#shared/values/json.ts';
import { formatPath, type Path, readPath } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import { isContainer } from '#shared/values/value.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { valueLabel } from '../ui/value-label.ts';

export interface Found {
  readonly preview: Preview;
  readonly path: Path;
  /** The loop indexes that it is of. */
  readonly item?: readonly number[];
}

/** About what fits on the line. */
const SHORT_TEXT = 32;

export function FieldValue({ name, found }: { readonly name: string; readonly found: Found }): ReactElement {
  const { preview, path, item = [] } = found;
  const [isOpen, setOpen] = useState(false);
  const value = readPath(preview.value, path);
  const isLarge = isContainer(value) ? Object.keys(value).length > 0 : String(value).length > SHORT_TEXT;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const line = (
    <output aria-label={`Value of ${name}`} className="truncate">
      = {valueLabel(preview, path)}
      {item.length > 0 && <span className="text-muted"> (index {item.join(', ')})</span>}
    </output>
  );
  return (
    <div className="min-w-0 flex-1 font-mono text-xs text-ink-soft">
      {isLarge ? (
        <button
          type="button"
          aria-expanded={isOpen}
          className="flex max-w-full items-center gap-0.5 rounded-xs hover:text-ink"
          onClick={() => setOpen(!isOpen)}
        >
          {line}
          <Chevron size={12} className="shrink-0" aria-hidden />
        </button>
      ) : (
        <div className="flex">{line}</div>
      )}
      {isLarge && isOpen && (
        <Scroller
          label={`All of ${name}`}
          className="mt-1 max-h-48 rounded-md bg-sunken px-2 py-1.5 whitespace-pre-wrap wrap-anywhere"
        >
          {typeof value === 'string' ? value : stringifyJson(value, 2)}
          {isCutAt(preview, path) && <span className="block font-sans text-muted">This is only its start.</span>}
        </Scroller>
      )}
    </div>
  );
}

function isCutAt({ sizes }: Preview, path: Path): boolean {
  const place = formatPath(path);
  return Object.keys(sizes).some((cut) => place === '' || cut === place || cut.startsWith(`${place}.`));
}
