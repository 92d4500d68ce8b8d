// The suggestions of one field of one card.
import { fieldOf } from '#shared/cards/catalogue.ts';
import { viewpointOf } from '#shared/flow/edits/bindings.ts';
import type { Input } from '#shared/flow/input.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { givenInputs } from '#shared/flow/references.ts';
import { completeScript } from '#shared/script/completion/complete-script.ts';
import { completePath, completeTemplate } from '#shared/script/completion/complete-template.ts';
import type { Scope } from '#shared/script/completion/scope.ts';
import type { Shape, Shapes } from '#shared/script/completion/shape.ts';
import type { Completer } from '#shared/script/completion/suggestion.ts';

export function completerFor(scope: Scope, placed: PlacedCard, name: string, form: Input['form']): Completer {
  return (text, offset) => {
    const root = scope.root(viewpointOf(placed, name));
    if (form === 'script') return completeScript(text, offset, { root, variables: variablesOf(scope, placed, name) });
    const subject = text.includes('{') ? undefined : pathSubject(scope, placed, name);
    return subject ? completePath(text, offset, subject) : completeTemplate(text, offset, root);
  };
}

/** What a `path` input leads into: another input, or each of its items. */
export function pathSubject(scope: Scope, placed: PlacedCard, name: string): Shape | undefined {
  const field = fieldOf(placed.definition, name);
  if (field?.kind !== 'value' || field.pathInto === undefined) return undefined;
  const other = fieldOf(placed.definition, field.pathInto);
  const shape = scope.ofInput(placed, field.pathInto);
  return other?.kind === 'value' && other.type.list ? shape.item() : shape;
}

function variablesOf(scope: Scope, placed: PlacedCard, name: string): Shapes {
  const { definition } = placed;
  if (fieldOf(definition, name)?.kind !== 'script') return new Map();
  const added = givenInputs(placed).filter((input) => !fieldOf(definition, input));
  return new Map(added.map((input) => [input, scope.ofInput(placed, input)]));
}
