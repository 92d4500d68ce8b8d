// The settings in an `http { }` block. The parser has spelt them as setters, so they are known by their place.

import { HTTP_SETTINGS } from '../../groovy/http/settings.ts';
import { isA } from '../../groovy/inference/type.ts';
import type { Span } from '../../source.ts';
import type { Hover, Suggestion } from '../assistant.ts';
import { lineBefore } from '../brackets.ts';
import { startsAsTyped } from '../suggestions.ts';
import type { Inspection } from './inspection.ts';

const SETTINGS = new Map(Object.entries(HTTP_SETTINGS));

export function completeSetting(text: string, span: Span, typed: string, inspection?: Inspection): Suggestion[] {
  if (!inspection || !isAtSetting(text, span, inspection)) return [];
  return [...SETTINGS]
    .filter(([label]) => startsAsTyped(label, typed))
    .map(([label, help]) => ({ ...span, kind: 'property', label, insert: label, type: 'setting', help }));
}

export function hoverOnSetting(text: string, word: Span, inspection: Inspection): Hover | undefined {
  const name = text.slice(word.start, word.end);
  const help = SETTINGS.get(name);
  if (help === undefined || !isAtSetting(text, word, inspection)) return undefined;
  return { ...word, kind: 'value', name, type: 'setting', help };
}

/** At the start of a statement, with no other closure between it and the block. */
function isAtSetting(text: string, { start }: Span, inspection: Inspection): boolean {
  if (!/(?:^|[{;])\s*$/.test(lineBefore(text, start))) return false;
  const nodes = inspection.nodesAt(start);
  const closure = nodes.findIndex(({ kind }) => kind === 'closure');
  const call = closure < 0 ? undefined : nodes[closure + 1];
  return call?.kind === 'methodCall' && inspection.receiverOf(call).some((variant) => isA(variant, 'HttpService'));
}
