// The fields that a path could name, nested ones too, as buttons.
import type { ReactElement } from 'react';
import { pathsInto } from '#shared/script/editor/paths-into.ts';
import type { Shape } from '#shared/types/shape.ts';
import { formatPath } from '#shared/values/path.ts';
import { shapeLabel } from '../../../editor/shape-label.ts';
import { Offers } from '../controls/Offers.tsx';

const MOST_OFFERED = 24;

interface PathOffersProps {
  readonly label: string;
  /** What the path leads into. */
  readonly subject: Shape | undefined;
  readonly except?: readonly string[];
  readonly onPick: (path: string) => void;
}

export function PathOffers({ label, subject, except = [], onPick }: PathOffersProps): ReactElement {
  const offers = (subject ? pathsInto(subject, MOST_OFFERED + except.length) : [])
    .map(([path, shape]) => ({ text: formatPath(path), hint: shapeLabel(shape) }))
    .filter(({ text }) => !except.includes(text));
  return <Offers label={label} offers={offers} onPick={onPick} />;
}
