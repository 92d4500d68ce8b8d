import { Star as Icon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Value } from '#shared/values/value.ts';

export const STARS = [1, 2, 3, 4, 5] as const;

/** A flow or an import may give a rate any number. */
export function fitsStars(value: Value): value is number {
  return value === 0 || STARS.some((count) => count === value);
}

export function Star({ isLit, size }: { readonly isLit: boolean; readonly size: number }): ReactElement {
  return <Icon size={size} className={isLit ? 'fill-warn-line text-warn-line' : 'text-line-strong'} aria-hidden />;
}
