// The problems in one card's inputs and declared outputs.
import { fieldOf, isRequired } from '../cards/catalogue.ts';
import type { CardDefinition } from '../cards/definition.ts';
import type { HelperFlow } from '../flow/flow.ts';
import { checkDeclaredType, isEnvelope } from '../flow/input.ts';
import { namedCall } from '../flow/named-call.ts';
import { givenInputs, inputOf, referencesInInput } from '../flow/references.ts';
import type { Limits } from '../runtime/limits.ts';
import { didYouMean } from '../script/suggest.ts';
import { convert } from '../types/convert.ts';
import { indexOfStep } from '../values/path.ts';
import { checkReference } from './check-reference.ts';
import type { CardFindings } from './findings.ts';

interface Surroundings {
  /** The flow that holds the card. */
  readonly flow: HelperFlow;
  readonly limits: Limits;
}

export function checkFields(definition: CardDefinition, findings: CardFindings, surroundings: Surroundings): void {
  const { card } = findings.placed;
  for (const [name, field] of Object.entries(definition.inputs)) {
    const isMissing = field.kind !== 'flow' && isRequired(field) && !Object.hasOwn(card.inputs, name);
    if (isMissing) findings.error(name, `The input "${name}" is missing.`);
  }
  for (const name of givenInputs(findings.placed)) {
    if (!fieldOf(definition, name)) checkAddedName(name, definition, findings);
    findings.rehearse(name, () => checkInput(name, definition, findings, surroundings));
  }
  for (const [name, declaration] of Object.entries(card.outputs ?? {})) {
    const outputs = Object.keys(definition.outputs);
    if (!outputs.includes(name)) findings.error(name, `The card has no output "${name}".${didYouMean(name, outputs)}`);
    findings.rehearse(name, () => checkDeclaredType(declaration));
  }
}

function checkAddedName(name: string, { added, inputs }: CardDefinition, findings: CardFindings): void {
  if (added?.namedBy === 'index' && indexOfStep(name) < 0) {
    findings.error(name, `The field "${name}" must be named by an index: 0, 1, 2 and so on.`);
  } else if (!added && !namedCall(findings.placed)) {
    findings.error(name, `The card has no input "${name}".${didYouMean(name, Object.keys(inputs))}`);
  }
}

function checkInput(
  name: string,
  definition: CardDefinition,
  findings: CardFindings,
  { flow, limits }: Surroundings,
): void {
  const { placed } = findings;
  const raw = placed.card.inputs[name];
  if (isEnvelope(raw)) checkDeclaredType(raw);

  const field = fieldOf(definition, name);
  const input = inputOf(placed, name);
  const references = referencesInInput(name, input, limits);
  const viewpoint = (field ? undefined : namedCall(placed)?.viewpoint) ?? placed;
  for (const reference of references) checkReference(reference, viewpoint, flow, findings);

  if (input.form === 'script' || references.length > 0) return;
  const subject = `Input "${name}"`;
  const constant = input.type ? convert(input.value, input.type, subject) : input.value;
  if (field?.kind === 'value') field.read(constant, subject);
}
