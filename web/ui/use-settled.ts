import { useEffect, useState } from 'react';

const PAUSE_MS = 200;

/** The value as it was when the user last paused, for work that is too dear to be done at each key. */
export function useSettled<Value>(value: Value, pauseMs = PAUSE_MS): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), pauseMs);
    return () => clearTimeout(timer);
  }, [value, pauseMs]);
  return settled;
}
