// Fetches the rest of the designer once the canvas is on the screen, so that it does not wait for that.
import { useEffect } from 'react';
import { create } from 'zustand';
import { checkScriptsWith } from './state/designer-store.ts';

type SecondStage = typeof import('./second-stage.ts');

const useLoaded = create<{ readonly parts?: SecondStage; readonly failure?: unknown }>(() => ({}));

/** The canvas takes one frame to learn its size, and is drawn in the next. */
const FRAMES_TO_DRAW = 2;
/** A tab in the background has no frames. */
const LONGEST_WAIT_MS = 500;

async function untilDrawn(): Promise<void> {
  for (let frame = 0; frame < FRAMES_TO_DRAW; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

async function load(): Promise<void> {
  await Promise.race([untilDrawn(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
  const parts = await import('./second-stage.ts');
  checkScriptsWith(parts.parseScript);
  useLoaded.setState({ parts });
}

/** `undefined` until it has loaded. */
export function useSecondStage(): SecondStage | undefined {
  const { parts, failure } = useLoaded();
  useEffect(() => {
    if (!parts) load().catch((error) => useLoaded.setState({ failure: error }));
  }, [parts]);
  if (failure) throw failure;
  return parts;
}
