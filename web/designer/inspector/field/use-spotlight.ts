import { type RefObject, useEffect, useEffectEvent } from 'react';
import type { Surface } from '../../../editor/surface.ts';
import { offsetAt } from '../../../editor/text-places.ts';
import { type Spotlight, useDesigner } from '../../state/designer-store.ts';

/** Brings a field into view and focuses it, at line and column, when the user is sent there. */
export function useSpotlight(
  key: string,
  field: string | undefined,
  group: RefObject<HTMLElement | null>,
  editor?: RefObject<Surface | null>,
  text = '',
): void {
  const spotlight = useDesigner(({ spotlight }) =>
    field !== undefined && spotlight?.key === key && spotlight.field === field ? spotlight : null,
  );

  const show = useEffectEvent(({ line, column = 1 }: Spotlight) => {
    group.current?.scrollIntoView({ block: 'nearest' });
    const offset = line === undefined ? text.length : offsetAt(text, { line, column });
    if (editor?.current) editor.current.focus({ start: offset, end: offset });
    else group.current?.querySelector<HTMLElement>('[data-control] :is(select, input, textarea)')?.focus();
  });

  useEffect(() => {
    if (spotlight) show(spotlight);
  }, [spotlight]);
}
