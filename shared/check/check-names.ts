// The names on a card: its id, its brick, and those of its inputs and declared outputs.
import { CARDS, fieldOf, isRequired } from '../cards/catalogue.ts';
import type { CardDefinition, ValueField } from '../cards/definition.ts';
import { checkDeclaredType, isEnvelope } from '../flow/input.ts';
import { namedCall } from '../flow/named-call.ts';
import { namesInScope, type PlacedCard } from '../flow/outline.ts';
import { givenInputs } from '../flow/references.ts';
import { didYouMean, nearestName } from '../script/suggest.ts';
import { templateFor } from '../script/template.ts';
import { formatPath, indexOfStep } from '../values/path.ts';
import { shapeOfSource } from './analysis.ts';
import type { CardFindings } from './findings.ts';
import { useInstead, withValue } from './fixes.ts';
import type { Fix } from './problem.ts';
import type { Surroundings } from './surroundings.ts';

const NEAREST_SOURCES = 12;

export function checkNames(findings: CardFindings, surroundings: Surroundings): void {
  const { placed } = findings;
  const { card, definition } = placed;
  checkId(findings);
  if (!definition) {
    checkBrick(findings);
    return;
  }
  for (const [name, field] of Object.entries(definition.inputs)) {
    if (field.kind === 'flow' || !isRequired(field) || Object.hasOwn(card.inputs, name)) continue;
    const fix = field.kind === 'value' ? wireFromNearest(placed, name, field, surroundings) : undefined;
    findings.add({ field: name, message: `The input "${name}" is missing.`, fix });
  }
  for (const name of givenInputs(placed)) if (!fieldOf(definition, name)) checkAddedName(name, definition, findings);
  for (const [name, declaration] of Object.entries(card.outputs ?? {})) {
    if (!Object.hasOwn(definition.outputs, name)) refuseOutput(name, definition, findings);
    findings.rehearse(name, () => checkDeclaredType(declaration));
  }
}

function checkId(findings: CardFindings): void {
  const { card, frame } = findings.placed;
  const first = frame.byId.get(card.id);
  if (!first || first === findings.placed) return;
  let number = 2;
  while (frame.byId.has(`${card.id}${number}`)) number++;
  const id = `${card.id}${number}`;
  const fix: Fix = { kind: 'change card', change: { id }, title: `Call it "${id}"` };
  findings.add({ field: null, message: `The id "${card.id}" is already used by card ${first.number}.`, fix });
}

function checkBrick(findings: CardFindings): void {
  const written = findings.placed.card.brick;
  const bricks = CARDS.map(({ brick }) => brick);
  const brick = nearestName(written, bricks);
  findings.add({
    field: null,
    message: `There is no card of the type "${written}".${didYouMean(written, bricks)}`,
    fix: brick === undefined ? undefined : { kind: 'change card', change: { brick }, title: useInstead(brick) },
  });
}

function checkAddedName(name: string, { added, inputs }: CardDefinition, findings: CardFindings): void {
  const { placed } = findings;
  if (added?.namedBy === 'index' && indexOfStep(name) < 0) {
    findings.add({ field: name, message: `The field "${name}" must be named by an index: 0, 1, 2 and so on.` });
  } else if (!added && !namedCall(placed)) {
    const to = nearestName(name, Object.keys(inputs));
    const fix: Fix =
      to === undefined || Object.hasOwn(placed.card.inputs, to)
        ? { kind: 'remove input', title: 'Remove it' }
        : { kind: 'rename input', to, title: useInstead(to) };
    findings.add({
      field: name,
      message: `The card has no input "${name}".${didYouMean(name, Object.keys(inputs))}`,
      fix,
    });
  }
}

function refuseOutput(name: string, { outputs }: CardDefinition, findings: CardFindings): void {
  const to = nearestName(name, Object.keys(outputs));
  findings.add({
    field: name,
    message: `The card has no output "${name}".${didYouMean(name, Object.keys(outputs))}`,
    fix: to === undefined ? undefined : { kind: 'rename output', to, title: useInstead(to) },
  });
}

/** A list or an object is nearly always wired from the nearest one that the card has not taken yet. For other types there is no telling. */
function wireFromNearest(
  placed: PlacedCard,
  name: string,
  field: ValueField,
  surroundings: Surroundings,
): Fix | undefined {
  const wanted = field.type.list ? 'list' : field.type.name;
  if (wanted !== 'list' && wanted !== 'object') return undefined;
  const wired = new Set(Object.values(placed.card.inputs).map((raw) => (isEnvelope(raw) ? raw._value : raw)));
  for (const [start, source] of namesInScope(placed, NEAREST_SOURCES)) {
    const shape = shapeOfSource(surroundings, source);
    const offers = source.kind === 'card' ? [...shape.fields].reverse() : [[undefined, shape] as const];
    const path = offers
      .filter(([output, { kind }]) => kind === wanted && output !== 'headers')
      .map(([output]) => (output === undefined ? [start] : [start, output]))
      .find((each) => !wired.has(templateFor(each)));
    if (path) return withValue(placed, name, templateFor(path), `Wire it from ${formatPath(path)}`);
  }
  return undefined;
}
