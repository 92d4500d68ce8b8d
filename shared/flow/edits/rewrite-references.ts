// Gives a new name or output to chosen references, in templates and scripts, and leaves all else as it was written.
import { RunError } from '../../runtime/errors.ts';
import { parseScript } from '../../script/languages.ts';
import type { ScriptText } from '../../script/script.ts';
import { firstWalkStep } from '../../script/walk.ts';
import { stringifyJson } from '../../values/json.ts';
import { formatPath, type Path } from '../../values/path.ts';
import { mapValues, type Value } from '../../values/value.ts';
import type { Card, Flow } from '../flow.ts';
import { holdsReferences, isEnvelope, writeChildCards } from '../input.ts';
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

/** @throws EditRefused when an input that may hold such a reference does not parse. */
export function rewriteReferences(flow: Flow, rewrite: Rewrite): Flow {
  return { ...flow, cards: rewriteFrame(outlineOf(flow).root, rewrite) ?? flow.cards };
}

/** `undefined` when no card changes. */
function rewriteFrame(frame: Frame, rewrite: Rewrite): readonly Card[] | undefined {
  const cards = frame.cards.map((placed) => rewriteCard(placed, rewrite));
  return cards.some((card, index) => card !== frame.cards[index]?.card) ? cards : undefined;
}

function rewriteCard(placed: PlacedCard, rewrite: Rewrite): Card {
  const { card, frames } = placed;
  const given = new Set(givenInputs(placed));
  const inputs = mapValues(card.inputs, (raw, field) => {
    if (given.has(field))
      return rewrite.applies(viewpointOf(placed, field)) ? rewriteInput(placed, field, rewrite) : raw;
    const frame = frames.find(({ owner }) => owner?.field === field);
    const cards = frame && rewriteFrame(frame, rewrite);
    return cards ? writeChildCards(raw, cards) : raw;
  });
  return Object.entries(inputs).some(([field, raw]) => raw !== card.inputs[field]) ? { ...card, inputs } : card;
}

function rewriteInput(placed: PlacedCard, field: string, rewrite: Rewrite): Value {
  const raw = placed.card.inputs[field] ?? null;
  const input = inputOf(placed, field);
  if (!holdsReferences(input)) return raw;
  const before = input.form === 'script' ? input.source : input.value;
  let after: Value;
  try {
    after = input.form === 'script' ? rewriteScript(input, rewrite) : rewriteValue(input.value, rewrite);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    if (!rewrite.from.every((step) => stringifyJson(before).includes(step))) return raw;
    throw new EditRefused(
      `The field "${field}" of card "${placed.card.id}" may use "${formatPath(rewrite.from)}", but it has a syntax error. Mend that first.`,
    );
  }
  if (stringifyJson(after) === stringifyJson(before)) return raw;
  if (!isEnvelope(raw)) return after;
  return { ...raw, [raw._script === undefined ? '_value' : '_script']: after };
}

function rewriteValue(value: Value, { from, to }: Rewrite): Value {
  return rewriteTemplates(value, (path) => (startsWith(path, from) ? path.with(from.length - 1, to) : undefined));
}

function rewriteScript(script: ScriptText, { from, to }: Rewrite): string {
  const spans = parseScript(script).references.flatMap(({ path, steps }) =>
    startsWith(path, from) ? steps.slice(from.length - 1, from.length) : [],
  );
  return spans
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => text.slice(0, start) + firstWalkStep(to) + text.slice(end), script.source);
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((step, index) => step === path[index]);
}
