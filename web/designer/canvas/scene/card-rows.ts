// The rows of a card, from its definition and its inputs.
import { childFlowFields, fieldOf, isRequired } from '#shared/cards/catalogue.ts';
import type { Field } from '#shared/cards/definition.ts';
import type { CardShapes } from '#shared/check/analysis.ts';
import { type Problem, worstOf } from '#shared/check/problem.ts';
import { takesAddedFields } from '#shared/flow/edits/wire.ts';
import { type Input, readChildInput } from '#shared/flow/input.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { inputOf } from '#shared/flow/references.ts';
import { ANY, single } from '#shared/types/field-type.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { type Shape, typeOfShape } from '#shared/types/shape.ts';
import { argumentsOf } from '../../state/arguments.ts';
import { argumentRows } from './argument-rows.ts';
import { portType } from './port-type.ts';
import type { PortRow, Row } from './rows.ts';
import { writtenIn } from './written.ts';

export interface CardContext {
  readonly problems: readonly Problem[];
  readonly shapes: CardShapes | undefined;
  /** The input schema of the flow that it calls. */
  readonly called: HeaderSchema | undefined;
  /** The outputs that some reference uses. */
  readonly wired: ReadonlySet<string>;
  /** Whether the seldom used ports are shown too. */
  readonly isOpen: boolean;
}

const FEW_OUTPUTS = 3;

export function cardRows(placed: PlacedCard, context: CardContext): readonly Row[] {
  const { card, definition } = placed;
  const { problems, shapes, called, wired, isOpen } = context;
  const passed = argumentsOf(placed, called);
  const inputNames = new Set([...Object.keys(definition?.inputs ?? {}), ...Object.keys(card.inputs)]);
  for (const { name } of passed) inputNames.delete(name);
  const inputs = [...inputNames].flatMap((name) => inputRow(placed, name, context));
  const outputs = outputRows(placed, context);

  // The first output and those of open type carry the substance; the rest describe it.
  const isAside = ({ name }: PortRow, index: number): boolean =>
    index > 0 && definition !== undefined && definition.outputs[name]?.type.name !== '*' && !wired.has(name);
  const seldomUsed = new Set<Row>([
    ...inputs.filter((row) => row.kind === 'port' && isSeldomSet(placed, row.name)),
    ...(outputs.length > FEW_OUTPUTS && !definition?.addedOutputs ? outputs.filter(isAside) : []),
  ]);
  // The row that would stand for a single port takes as much room as the port.
  if (seldomUsed.size === 1) seldomUsed.clear();
  const section = (name: string, rows: readonly Row[]): readonly Row[] => {
    const shown = rows.filter((row) => isOpen || !seldomUsed.has(row));
    return shown.length > 0 ? [{ kind: 'header', name }, ...shown] : [];
  };
  const adding: Row[] = takesAddedFields(placed, called) ? [{ kind: 'add' }] : [];
  const more: Row[] = seldomUsed.size > 0 ? [{ kind: 'more', count: seldomUsed.size, isOpen }] : [];
  return [
    ...section(definition?.headers?.inputs ?? 'Inputs', [...inputs, ...adding]),
    ...argumentRows(placed, passed, shapes?.inputs ?? new Map<string, Shape>(), problems),
    ...section(definition?.headers?.outputs ?? 'Outputs', outputs),
    ...more,
  ];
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

/** A card of an unknown type has the outputs that others ask of it. */
function outputRows({ card, definition }: PlacedCard, { problems, shapes, wired }: CardContext): readonly PortRow[] {
  return (definition ? Object.keys(definition.outputs) : [...wired]).map((name) => {
    const output = definition?.outputs[name];
    const shape = shapes?.outputs.fields.get(name);
    const type = shape && shape.kind !== '*' ? typeOfShape(shape) : (output?.type ?? ANY);
    const isInputToo = fieldOf(definition, name) !== undefined || Object.hasOwn(card.inputs, name);
    const problem = isInputToo ? undefined : worstOf(problems.filter(({ field }) => field === name));
    const reference = [card.id, name];
    return { kind: 'port', side: 'output', name, path: [name], reference, type, help: output?.help, problem };
  });
}

/** Optional and unset, and neither a choice that shapes what the card does nor the start of a loop value. */
function isSeldomSet({ card, definition }: PlacedCard, name: string): boolean {
  const field = fieldOf(definition, name);
  if (field?.kind !== 'value' || isRequired(field) || Object.hasOwn(card.inputs, name)) return false;
  const startsLoopValue = childFlowFields(definition).some(([, { names }]) => names.includes(name));
  return !startsLoopValue && (field.choices?.length ?? 0) < 2;
}
