import type { Span } from '../../source.ts';

export interface Token extends Span {
  /** A `word` is a name or a keyword. A `template` is a text with `$` placeholders. */
  readonly kind: 'word' | 'symbol' | 'number' | 'text' | 'template' | 'end';
  /** As written; for a `text`, its value. */
  readonly text: string;
  readonly startsLine: boolean;
  /** Of a template: plain pieces, and the tokens of each placeholder as a block in braces. */
  readonly parts?: readonly TemplatePart[];
}

export type TemplatePart = string | readonly Token[];
