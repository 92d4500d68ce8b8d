// Monaco is large, so it is fetched apart from the page, once the first editor is on show.
import { useEffect } from 'react';
import { create } from 'zustand';
import type { MonacoSurface } from './monaco/MonacoSurface.tsx';
import { METRICS } from './surface.ts';

const useLoaded = create<{ readonly component?: typeof MonacoSurface }>(() => ({}));

async function load(): Promise<void> {
  const family = getComputedStyle(document.documentElement).getPropertyValue('--font-mono');
  // Monaco measures its font once, so the font must be there first.
  const [monaco] = await Promise.allSettled([
    import('./monaco/MonacoSurface.tsx'),
    document.fonts.load(`${METRICS.fontSize}px ${family}`),
  ]);
  if (monaco.status === 'fulfilled') useLoaded.setState({ component: monaco.value.MonacoSurface });
}

/** `undefined` until it has loaded. If it never does, the plain boxes go on working. */
export function useMonacoSurface(): typeof MonacoSurface | undefined {
  const component = useLoaded((loaded) => loaded.component);
  useEffect(() => {
    if (!component) void load();
  }, [component]);
  return component;
}
