// The rows of a card, from its definition and its inputs.
import { fieldOf } from '#shared/cards/catalogue.ts';
import type { Field } from '#shared/cards/definition.ts';
import type { CardShapes } from '#shared/check/analysis.ts';
import { type Problem, worstOf } from '#shared/check/problem.ts';
import { takesAddedFields } from '#shared/flow/edits/wire.ts';
import type { Card } from '#shared/flow/flow.ts';
import { type Input, readChildInput } from '#shared/flow/input.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { inputOf } from '#shared/flow/references.ts';
import { ANY, single } from '#shared/types/field-type.ts';
import { type HeaderSchema, hasFields } from '#shared/types/header-schema.ts';
import { type Shape, typeOfShape } from '#shared/types/shape.ts';
import { actionNameOf, awaitsFields, isActionCard, isBroken, outputHeadersOf } from '../../state/action.ts';
import { argumentsOf, objectParametersOf } from '../../state/arguments.ts';
import { argumentRows } from './argument-rows.ts';
import { portType } from './port-type.ts';
import type { PortRow, Row } from './rows.ts';
import { outputHeaderRows } from './schema-rows.ts';
import { fieldsAside, isSeldomSet, outputsAside, type WiredOutputs } from './seldom-used.ts';
import { writtenIn } from './written.ts';

export interface CardContext {
  readonly problems: readonly Problem[];
  readonly shapes: CardShapes | undefined;
  /** The input schema of the flow that it calls. */
  readonly called: HeaderSchema | undefined;
  readonly wired: WiredOutputs;
  /** Whether the seldom used ports are shown too. */
  readonly isOpen: boolean;
}

export function cardRows(placed: PlacedCard, context: CardContext): readonly Row[] {
  const { card, definition } = placed;
  const { problems, shapes, called, wired, isOpen } = context;
  const passed = [...argumentsOf(placed, called), ...objectParametersOf(placed)];
  const inputNames = new Set([...Object.keys(definition?.inputs ?? {}), ...Object.keys(card.inputs)]);
  for (const { name } of passed) inputNames.delete(name);
  const inputs = [...inputNames].flatMap((name) => inputRow(placed, name, context));
  const argumentPorts = argumentRows(placed, passed, shapes?.inputs ?? new Map<string, Shape>(), problems);
  const headers = outputHeadersOf(card)?.attributes.filter(hasFields) ?? [];
  const outputs = outputRows(placed, context).filter(({ name }) => !headers.some((header) => header.name === name));
  const headerPorts = outputHeaderRows(card.id, headers, shapes?.outputs);

  const seldomUsed = new Set<Row>([
    ...inputs.filter((row) => row.kind === 'port' && isSeldomSet(placed, row.name)),
    ...fieldsAside(argumentPorts),
    ...outputsAside(placed, outputs, wired),
    ...fieldsAside(headerPorts, wired),
  ]);
  // The row that would stand for a single port takes as much room as the port.
  if (seldomUsed.size === 1) seldomUsed.clear();
  const isShown = (row: Row): boolean => isOpen || !seldomUsed.has(row);
  const section = (name: string, rows: readonly Row[]): readonly Row[] =>
    rows.some(isShown) ? [{ kind: 'header', name }, ...rows.filter(isShown)] : [];
  const adding: Row[] = takesAddedFields(placed, called) && !isBroken(card) ? [{ kind: 'add' }] : [];
  const more: Row[] = seldomUsed.size > 0 ? [{ kind: 'more', count: seldomUsed.size, isOpen }] : [];
  return [
    ...statusRows(card),
    ...section(definition?.headers?.inputs ?? 'Inputs', [...inputs, ...adding]),
    ...argumentPorts.filter(isShown),
    ...section(definition?.headers?.outputs ?? 'Outputs', [...outputs, ...headerPorts]),
    ...more,
  ];
}

function statusRows(card: Card): readonly Row[] {
  if (isBroken(card)) return [{ kind: 'broken' }];
  return awaitsFields(card) ? [{ kind: 'listing', action: actionNameOf(card) }] : [];
}

function inputRow(placed: PlacedCard, name: string, { problems, shapes, called }: CardContext): readonly Row[] {
  const problem = worstOf(problems.filter(({ field }) => field === name));
  const field = fieldOf(placed.definition, name);
  if (field?.kind === 'flow') {
    const child = readChildInput(placed.card.inputs[name]);
    return child.form === 'named' ? [{ kind: 'call', name, flow: child.name, problem }] : [];
  }
  const input = inputOf(placed, name);
  const type = portType(input.type ?? typeOfField(placed, field), shapes?.inputs.get(name));
  const written = writtenIn(placed, name);
  const isTaken =
    takesAddedFields(placed, called) && !placed.definition?.added?.stem && (field !== undefined || !isBlank(input));
  return [{ kind: 'port', side: 'input', name, path: [name], type, help: field?.help, written, problem, isTaken }];
}

function isBlank(input: Input): boolean {
  return input.form === 'value' && (input.value === null || input.value === '');
}

function typeOfField({ definition }: PlacedCard, field: Field | undefined): PortRow['type'] {
  if (field?.kind === 'script') return single('string');
  return field?.kind === 'value' ? field.type : (definition?.added?.type ?? ANY);
}

/** A card of an unknown type or action has the outputs that others ask of it. */
function outputRows({ card, definition }: PlacedCard, { problems, shapes, wired }: CardContext): readonly PortRow[] {
  const isKnown = definition && !(isActionCard(card) && isBroken(card));
  return (isKnown ? Object.keys(definition.outputs) : [...wired.keys()]).map((name) => {
    const output = definition?.outputs[name];
    const shape = shapes?.outputs.fields.get(name);
    const type = shape && shape.kind !== '*' ? typeOfShape(shape) : (output?.type ?? ANY);
    const isInputToo = fieldOf(definition, name) !== undefined || Object.hasOwn(card.inputs, name);
    const problem = isInputToo ? undefined : worstOf(problems.filter(({ field }) => field === name));
    const reference = [card.id, name];
    return { kind: 'port', side: 'output', name, path: [name], reference, type, help: output?.help, problem };
  });
}
