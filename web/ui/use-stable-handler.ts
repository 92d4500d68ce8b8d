import { useCallback, useLayoutEffect, useRef } from 'react';

/** One function for the component's whole life, which calls the latest handler, so that `memo` holds below it. */
export function useStableHandler<T>(handler: (argument: T) => void): (argument: T) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((argument) => latest.current(argument), []);
}
