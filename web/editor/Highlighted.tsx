import type { ReactNode } from 'react';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import { tokenize } from '#shared/script/editor/tokens.ts';
import { CHIP_CLASSES, TOKEN_COLOURS } from './token-styles.ts';

export const LONGEST_COLOURED = 10_000;

/** Text in the editor's colours, without an editor. */
export function Highlighted({ text, syntax }: { readonly text: string; readonly syntax: Syntax }): ReactNode {
  if (text.length > LONGEST_COLOURED) return text;
  return tokenize(text, syntax).map(({ kind, start, end }) => (
    <span key={start} className={CHIP_CLASSES[kind]} style={{ color: `var(${TOKEN_COLOURS[kind]})` }}>
      {text.slice(start, end)}
    </span>
  ));
}
