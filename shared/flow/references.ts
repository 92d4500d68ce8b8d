// The references in a card's inputs. On the canvas, each is a wire.

import { fieldOf } from '../cards/catalogue.ts';
import { type Position, tried } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import { walksIn } from '../script/skim.ts';
import { parseTemplate, templateFor } from '../script/template.ts';
import type { Path } from '../values/path.ts';
import { toText } from '../values/text.ts';
import { isContainer, type Value } from '../values/value.ts';
import { type Input, mapTexts, readInput } from './input.ts';
import type { PlacedCard } from './outline.ts';

export interface Reference {
  /** The input that holds it. */
  readonly field: string;
  /** Never empty: the first step is a name in scope. */
  readonly path: Path;
  /** Where it stands in a script; a template's reference has none. */
  readonly position?: Position;
}

/** A card's input as the engine takes it: the text in a script field is a script, never a template. */
export function inputOf({ card, definition }: PlacedCard, name: string): Input {
  const input = readInput(card.inputs[name] ?? null);
  const field = fieldOf(definition, name);
  if (field?.kind !== 'script') return input;
  return {
    form: 'script',
    source: input.form === 'script' ? input.source : toText(input.value),
    language: field.language,
  };
}

/** `inputOf`, with a spelling of the field's own put into the usual one. That is what is checked and run. */
export function meantInputOf(placed: PlacedCard, name: string): Input {
  const input = inputOf(placed, name);
  const field = fieldOf(placed.definition, name);
  const value = input.form === 'value' && field?.kind === 'value' ? field.respell?.(input.value) : undefined;
  return value === undefined ? input : { form: 'value', value };
}

/** The inputs that a card has been given, other than its child flows. */
export function givenInputs({ card, definition }: PlacedCard): readonly string[] {
  return Object.keys(card.inputs).filter((field) => fieldOf(definition, field)?.kind !== 'flow');
}

/** @throws RunError for a syntax error. */
export function referencesInInput(field: string, input: Input, limits?: Limits): readonly Reference[] {
  if (input.form === 'value') return templatePaths(input.value).map((path) => ({ field, path }));
  return walksIn(input, limits).map(({ path, position }) => ({ field, path, position }));
}

/** The references in every input that parses; not those of the cards in its frames. */
export function referencesOf(placed: PlacedCard): readonly Reference[] {
  return givenInputs(placed).flatMap((field) => {
    return tried(() => referencesInInput(field, inputOf(placed, field))) ?? [];
  });
}

function templatePaths(value: Value): readonly Path[] {
  if (isContainer(value)) return Object.values(value).flatMap(templatePaths);
  if (typeof value !== 'string') return [];
  return parseTemplate(value).flatMap((part) => (typeof part === 'string' ? [] : [part.path]));
}

/** Gives the references in a value's templates the paths that `change` gives, and leaves all else as it was written. */
export function rewriteTemplates(value: Value, change: (path: Path) => Path | undefined): Value {
  return mapTexts(value, (template) =>
    parseTemplate(template).reduceRight<string>((text, part) => {
      if (typeof part === 'string') return text;
      const path = change(part.path);
      return path ? text.slice(0, part.start) + templateFor(path) + text.slice(part.end) : text;
    }, template),
  );
}
