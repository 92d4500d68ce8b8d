// What the editor of one field of one card knows.
import { fieldOf } from '#shared/cards/catalogue.ts';
import { type Analysis, shapeOfScope } from '#shared/check/analysis.ts';
import { pathSubject } from '#shared/check/check-paths.ts';
import { viewpointOf } from '#shared/flow/edits/bindings.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { Assistant } from '#shared/script/editor/assistant.ts';
import { groovyAssistant } from '#shared/script/editor/groovy/assistant.ts';
import { jitterbitAssistant } from '#shared/script/editor/jitterbit/assistant.ts';
import { templateAssistant } from '#shared/script/editor/template/assistant.ts';
import type { Language } from '#shared/script/script.ts';
import type { Shape, Shapes } from '#shared/types/shape.ts';
import { useDesigner } from '../../state/designer-store.ts';

/** @param language `undefined` for a value. */
export function assistantFor(analysis: Analysis, placed: PlacedCard, name: string, language?: Language): Assistant {
  if (language === 'jitterbit') return jitterbitAssistant(variablesOf(analysis, placed, name));
  const root = shapeOfScope(analysis, viewpointOf(placed, name));
  if (language === 'groovy')
    return groovyAssistant({
      root,
      variables: variablesOf(analysis, placed, name),
      forms: useDesigner.getState().forms,
    });
  return templateAssistant(root, subjectOfPath(analysis, placed, name));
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
