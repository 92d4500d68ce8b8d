// The suggestions of one field of one card.
import { fieldOf } from '#shared/cards/catalogue.ts';
import { type Analysis, shapeOfScope } from '#shared/check/analysis.ts';
import { pathSubject } from '#shared/check/check-paths.ts';
import { viewpointOf } from '#shared/flow/edits/bindings.ts';
import type { Input } from '#shared/flow/input.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { completeScript } from '#shared/script/editor/complete-script.ts';
import { completePath, completeTemplate } from '#shared/script/editor/complete-template.ts';
import type { Completer } from '#shared/script/editor/suggestion.ts';
import type { Shape, Shapes } from '#shared/types/shape.ts';

export function completerFor(analysis: Analysis, placed: PlacedCard, name: string, form: Input['form']): Completer {
  return (text, offset) => {
    const root = shapeOfScope(analysis, viewpointOf(placed, name));
    if (form === 'script')
      return completeScript(text, offset, { root, variables: variablesOf(analysis, placed, name) });
    const subject = text.includes('{') ? undefined : subjectOfPath(analysis, placed, name);
    return subject ? completePath(text, offset, subject) : completeTemplate(text, offset, root);
  };
}

/** `undefined` for an input that is no path. */
export function subjectOfPath({ cards }: Analysis, placed: PlacedCard, name: string): Shape | undefined {
  const field = fieldOf(placed.definition, name);
  const inputs = cards.get(placed.key)?.inputs;
  if (field?.kind !== 'value' || field.pathInto === undefined || !inputs) return undefined;
  return pathSubject(placed, field.pathInto, inputs);
}

function variablesOf({ cards }: Analysis, { key, definition }: PlacedCard, name: string): Shapes {
  const inputs = fieldOf(definition, name)?.kind === 'script' ? cards.get(key)?.inputs : undefined;
  return new Map([...(inputs ?? [])].filter(([input]) => !fieldOf(definition, input)));
}
