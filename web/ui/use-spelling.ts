import { useState } from 'react';
import { sameContent } from '#shared/values/compare.ts';
import type { Value } from '#shared/values/value.ts';

/** How a control holds a value. Several spellings may mean one value, as `1.` and `1.0` do. */
export interface Speller<Spelling> {
  write(value: Value | undefined): Spelling;
  read(spelling: Spelling): Value | undefined;
}

/** Keeps what the user entered for as long as it means the value, so that nothing changes under the cursor. */
export function useSpelling<Spelling>(
  value: Value | undefined,
  onChange: (value: Value | undefined) => void,
  { read, write }: Speller<Spelling>,
): readonly [Spelling, (spelling: Spelling) => void] {
  const [entered, setEntered] = useState<Spelling>();
  const isCurrent = entered !== undefined && sameContent(read(entered) ?? null, value ?? null);
  function enter(spelling: Spelling): void {
    setEntered(spelling);
    onChange(read(spelling));
  }
  return [isCurrent ? entered : write(value), enter];
}
