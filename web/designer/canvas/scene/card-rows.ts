// The rows of a card, from its definition and its inputs.
import { childFlowFields, fieldOf, isRequired } from '#shared/cards/catalogue.ts';
import type { Field } from '#shared/cards/definition.ts';
import type { Problem } from '#shared/check/problem.ts';
import { takesAddedFields } from '#shared/flow/edits/wire.ts';
import { declaredType, type Input, readChildInput } from '#shared/flow/input.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { inputOf } from '#shared/flow/references.ts';
import { ANY, single } from '#shared/types/field-type.ts';
import { getKey } from '#shared/values/value.ts';
import type { PortRow, Row } from './rows.ts';
import { writtenIn } from './written.ts';

export interface CardContext {
  readonly problems: readonly Problem[];
  /** The outputs that some reference uses. */
  readonly wired: ReadonlySet<string>;
  /** Whether the seldom used ports are shown too. */
  readonly isOpen: boolean;
}

const FEW_OUTPUTS = 3;

export function cardRows(placed: PlacedCard, { problems, wired, isOpen }: CardContext): readonly Row[] {
  const { card, definition } = placed;
  const problemIn = (name: string): Problem | undefined => problems.find(({ field }) => field === name);
  const inputNames = new Set([...Object.keys(definition?.inputs ?? {}), ...Object.keys(card.inputs)]);
  const inputs = [...inputNames].flatMap((name) => inputRow(placed, name, problemIn(name)));
  const outputs = outputRows(placed, wired);

  const seldomUsed = new Set<Row>([
    ...inputs.filter((row) => row.kind === 'port' && isSeldomSet(placed, row.name)),
    // The first output and those of open type carry the substance; the rest describe it.
    ...outputs.filter(
      ({ name, type }, index) => outputs.length > FEW_OUTPUTS && index > 0 && type.name !== '*' && !wired.has(name),
    ),
  ]);
  // The row that would stand for a single port takes as much room as the port.
  if (seldomUsed.size === 1) seldomUsed.clear();
  const section = (name: string, rows: readonly Row[]): readonly Row[] => {
    const shown = rows.filter((row) => isOpen || !seldomUsed.has(row));
    return shown.length > 0 ? [{ kind: 'header', name }, ...shown] : [];
  };
  const adding: Row[] = takesAddedFields(placed) ? [{ kind: 'add' }] : [];
  const more: Row[] = seldomUsed.size > 0 ? [{ kind: 'more', count: seldomUsed.size, isOpen }] : [];
  return [
    ...section(definition?.headers?.inputs ?? 'Inputs', [...inputs, ...adding]),
    ...section(definition?.headers?.outputs ?? 'Outputs', outputs),
    ...more,
  ];
}

function inputRow(placed: PlacedCard, name: string, problem: Problem | undefined): readonly Row[] {
  const field = fieldOf(placed.definition, name);
  if (field?.kind === 'flow') {
    const child = readChildInput(placed.card.inputs[name]);
    return child.form === 'named' ? [{ kind: 'call', name, flow: child.name, problem }] : [];
  }
  const input = inputOf(placed, name);
  const type = input.type ?? typeOfField(field);
  const written = writtenIn(placed, name);
  const isTaken = takesAddedFields(placed) && (field !== undefined || !isBlank(input));
  return [{ kind: 'port', side: 'input', name, path: [name], type, help: field?.help, written, problem, isTaken }];
}

function isBlank(input: Input): boolean {
  return input.form === 'value' && (input.value === null || input.value === '');
}

function typeOfField(field: Field | undefined): PortRow['type'] {
  if (field?.kind === 'script') return single('string');
  return field?.kind === 'value' ? field.type : ANY;
}

/** A card of an unknown type has the outputs that others ask of it. */
function outputRows({ card, definition }: PlacedCard, wired: ReadonlySet<string>): readonly PortRow[] {
  return (definition ? Object.keys(definition.outputs) : [...wired]).map((name) => {
    const output = definition?.outputs[name];
    const type = declaredType(getKey(card.outputs ?? {}, name)) ?? output?.type ?? ANY;
    return { kind: 'port', side: 'output', name, path: [name], type, help: output?.help };
  });
}

/** Optional and unset, and neither a choice that shapes what the card does nor the start of a loop value. */
function isSeldomSet({ card, definition }: PlacedCard, name: string): boolean {
  const field = fieldOf(definition, name);
  if (field?.kind !== 'value' || isRequired(field) || Object.hasOwn(card.inputs, name)) return false;
  const startsLoopValue = childFlowFields(definition).some(([, { names }]) => names.includes(name));
  return !startsLoopValue && (field.choices?.length ?? 0) < 2;
}
