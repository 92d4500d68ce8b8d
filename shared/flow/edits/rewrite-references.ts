// Gives a new name or output to chosen references, in templates and scripts, and leaves all else as it was written.
import { RunError } from '../../runtime/errors.ts';
import { type ScriptText, spliced } from '../../script/script.ts';
import { walksIn } from '../../script/skim.ts';
import { firstWalkStep } from '../../script/walk.ts';
import { stringifyJson } from '../../values/json.ts';
import { formatPath, type Path } from '../../values/path.ts';
import { mapValues, type Value } from '../../values/value.ts';
import type { Card, Flow } from '../flow.ts';
import { contentOf, holdsReferences, withContent, writeChildInput } from '../input.ts';
import { type Frame, outlineOf, type PlacedCard, type Viewpoint } from '../outline.ts';
import { givenInputs, inputOf, rewriteTemplates } from '../references.ts';
import { viewpointOf } from './bindings.ts';
import { EditRefused } from './update.ts';

export interface Rewrite {
  /** The start of the references: a name, or a card's id and an output. */
  readonly from: Path;
  /** Takes the place of the last step of that. */
  readonly to: string;
  /** Whether the name, seen from this point, is the thing that is renamed. */
  applies(viewpoint: Viewpoint): boolean;
}

/** Gives the new script or value of an input. `undefined` leaves it. */
type Change = (placed: PlacedCard, field: string) => Value | undefined;

/** @throws EditRefused when an input that may hold such a reference does not parse. */
export function rewriteReferences(flow: Flow, rewrite: Rewrite): Flow {
  return rewriteInputs(flow, (placed, field) =>
    rewrite.applies(viewpointOf(placed, field)) ? rewriteInput(placed, field, rewrite) : undefined,
  );
}

/** Goes over every input but the child flows. Each stays in its envelope. */
export function rewriteInputs(flow: Flow, change: Change): Flow {
  return { ...flow, cards: rewriteFrame(outlineOf(flow).root, change) ?? flow.cards };
}

/** `undefined` when no card changes. */
function rewriteFrame(frame: Frame, change: Change): readonly Card[] | undefined {
  const cards = frame.cards.map((placed) => rewriteCard(placed, change));
  return cards.some((card, index) => card !== frame.cards[index]?.card) ? cards : undefined;
}

function rewriteCard(placed: PlacedCard, change: Change): Card {
  const { card, frames } = placed;
  const given = new Set(givenInputs(placed));
  const inputs = mapValues(card.inputs, (raw, field) => {
    if (given.has(field)) return changedInput(placed, field, change(placed, field)) ?? raw;
    const frame = frames.find(({ owner }) => owner?.field === field);
    const cards = frame && rewriteFrame(frame, change);
    return cards ? writeChildInput(raw, cards) : raw;
  });
  return Object.entries(inputs).some(([field, raw]) => raw !== card.inputs[field]) ? { ...card, inputs } : card;
}

function changedInput(placed: PlacedCard, field: string, after: Value | undefined): Value | undefined {
  if (after === undefined || stringifyJson(after) === stringifyJson(contentOf(inputOf(placed, field))))
    return undefined;
  return withContent(placed.card.inputs[field], after);
}

function rewriteInput(placed: PlacedCard, field: string, rewrite: Rewrite): Value | undefined {
  const input = inputOf(placed, field);
  if (!holdsReferences(input)) return undefined;
  try {
    return input.form === 'script' ? rewriteScript(input, rewrite) : rewriteValue(input.value, rewrite);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    if (!rewrite.from.every((step) => stringifyJson(contentOf(input)).includes(step))) return undefined;
    throw new EditRefused(
      `The field "${field}" of card "${placed.card.id}" may use "${formatPath(rewrite.from)}", but it has a syntax error. Mend that first.`,
    );
  }
}

function rewriteValue(value: Value, { from, to }: Rewrite): Value {
  return rewriteTemplates(value, (path) => (startsWith(path, from) ? path.with(from.length - 1, to) : undefined));
}

function rewriteScript(script: ScriptText, { from, to }: Rewrite): string {
  const spans = walksIn(script).flatMap(({ path, steps }) =>
    startsWith(path, from) ? steps.slice(from.length - 1, from.length) : [],
  );
  return spliced(
    script.source,
    spans.map((span) => ({ ...span, text: firstWalkStep(to) })),
  );
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((step, index) => step === path[index]);
}
