// The fields that a path could name, nested ones too, as buttons.
import type { ReactElement } from 'react';
import { pathsInto } from '#shared/script/editor/paths-into.ts';
import type { Shape } from '#shared/types/shape.ts';
import { formatPath } from '#shared/values/path.ts';
import { shapeLabel } from '../../../editor/shape-label.ts';

const MOST_OFFERED = 24;

interface PathOffersProps {
  readonly label: string;
  /** What the path leads into. */
  readonly subject: Shape | undefined;
  readonly except?: readonly string[];
  readonly onPick: (path: string) => void;
}

export function PathOffers({ label, subject, except = [], onPick }: PathOffersProps): ReactElement | null {
  const offers = (subject ? pathsInto(subject, MOST_OFFERED + except.length) : [])
    .map(([path, shape]) => ({ path: formatPath(path), shape }))
    .filter(({ path }) => !except.includes(path));
  if (offers.length === 0) return null;
  return (
    <ul aria-label={label} className="flex flex-wrap gap-1 py-0.5">
      {offers.map(({ path, shape }) => (
        <li key={path} className="max-w-full">
          <button
            type="button"
            title={shapeLabel(shape)}
            onClick={() => onPick(path)}
            className="block max-w-full truncate rounded border border-line px-1.5 py-px font-mono text-2xs text-ink-soft enabled:hover:border-accent-line enabled:hover:bg-accent-soft"
          >
            {path}
          </button>
        </li>
      ))}
    </ul>
  );
}
