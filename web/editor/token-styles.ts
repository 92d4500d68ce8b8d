// How each kind of token looks, in Monaco and outside it.
import './chips.css';
import type { TokenKind } from '#shared/script/editor/grammars.ts';

/** Colour tokens of styles.css. */
export const TOKEN_COLOURS: Readonly<Record<TokenKind, string>> = {
  plain: '--color-ink',
  keyword: '--color-type-object',
  string: '--color-type-text',
  number: '--color-type-number',
  constant: '--color-type-boolean',
  comment: '--color-muted',
  key: '--color-ink-soft',
  call: '--color-family-number',
  walk: '--color-type-date',
  global: '--color-type-boolean',
  tag: '--color-muted',
  opening: '--color-accent-line',
  reference: '--color-accent-strong',
  closing: '--color-accent-line',
};

/** Together these draw a reference as a chip. Its braces stay, faint, so that it is edited as the text that it is. */
export const CHIP_CLASSES: Readonly<Partial<Record<TokenKind, string>>> = {
  opening: 'reference-chip reference-chip-start',
  reference: 'reference-chip',
  closing: 'reference-chip reference-chip-end',
};
