import { useState } from 'react';

export interface StableKeys {
  of(name: string): number;
  rename(from: string, to: string): void;
}

/** React keys for things that go by name, kept through a rename so that the focus stays where it is. */
export function useStableKeys(): StableKeys {
  const [keys] = useState((): StableKeys => {
    const known = new Map<string, number>();
    let count = 0;
    const of = (name: string): number => {
      const key = known.get(name) ?? count++;
      known.set(name, key);
      return key;
    };
    return {
      of,
      rename(from, to): void {
        known.set(to, of(from));
        known.delete(from);
      },
    };
  });
  return keys;
}
