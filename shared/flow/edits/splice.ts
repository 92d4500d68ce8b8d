// Which field of a card takes a value, and which of its outputs suits a field: for cards that are wired as they are added.
import type { CardDefinition, Field } from '../../cards/definition.ts';
import { ANY, type FieldType, isAny } from '../../types/field-type.ts';
import { misfitOf } from '../../types/fit.ts';
import { type Shape, shapeOfType, typeOfShape } from '../../types/shape.ts';
import type { Path } from '../../values/path.ts';
import type { Flow } from '../flow.ts';
import type { Outlet } from './reach.ts';
import { cardAt } from './update.ts';
import { newFieldName, wire, wireAt } from './wire.ts';

export interface Match {
  /** Of the field or the output; `undefined` for a field that would be added. */
  readonly name: string | undefined;
  /** The higher, the better the types agree. */
  readonly rank: number;
}

/** A wire, with what it carries and what its end asks for. */
export interface Passage {
  readonly outlet: Outlet;
  readonly shape: Shape;
  readonly key: string;
  readonly place: Path;
  readonly wanted: FieldType;
}

const RANKS = { same: 3, likely: 2, open: 1, converted: 0 };

/** The card's subject: its first field that must be given, or else one of the user's own, or else an optional one. */
export function inletFor({ inputs, added }: CardDefinition, shape: Shape): Match | undefined {
  const fields = Object.entries(inputs).flatMap(([name, field]) => (takesData(field) ? [{ name, ...field }] : []));
  const required = fields.filter(({ fallback }) => fallback === undefined);
  const own = added ? [{ name: undefined, type: added.type ?? ANY }] : [];
  const candidates = required.length + own.length > 0 ? [...required.slice(0, 1), ...own] : fields;
  return best(candidates.map(({ name, type }) => ({ name, rank: rankOf(shape, type) })));
}

export function outputFor({ outputs }: CardDefinition, wanted: FieldType): Match | undefined {
  return best(Object.entries(outputs).map(([name, { type }]) => ({ name, rank: rankOf(shapeOfType(type), wanted) })));
}

/** Wires a value to the field of a card that suits it. Where none does, the flow stays as it is. */
export function feed(flow: Flow, outlet: Outlet, shape: Shape, key: string): Flow {
  const placed = cardAt(flow, key);
  const inlet = placed.definition && inletFor(placed.definition, shape);
  return inlet ? wire(flow, outlet, key, inlet.name ?? newFieldName(placed, outlet.path)) : flow;
}

/** `undefined` where no output of the card suits. */
export function outletFor(flow: Flow, key: string, wanted: FieldType): Outlet | undefined {
  const { card, definition } = cardAt(flow, key);
  const name = definition && outputFor(definition, wanted)?.name;
  return name === undefined ? undefined : { kind: 'card', key, path: [card.id, name] };
}

/** Leads a wire through a card. The end of the wire is changed only if the card both takes and gives what fits. */
export function splice(flow: Flow, key: string, passage: Passage): Flow {
  const fed = feed(flow, passage.outlet, passage.shape, key);
  const onward = outletFor(fed, key, passage.wanted);
  return fed !== flow && onward ? wireAt(fed, onward, passage.key, passage.place) : fed;
}

function takesData(field: Field): field is Extract<Field, { kind: 'value' }> {
  return field.kind === 'value' && field.choices === undefined && field.pathInto === undefined;
}

function rankOf(shape: Shape, wanted: FieldType): number | undefined {
  if (misfitOf(shape, wanted)) return undefined;
  const given = typeOfShape(shape);
  if (shape.isLikelyList && wanted.list) return RANKS.likely;
  if (isAny(wanted) || isAny(given)) return RANKS.open;
  const isSame = given.name === wanted.name || given.name === '*' || wanted.name === '*';
  return isSame ? RANKS.same : RANKS.converted;
}

/** Among equals, the first. */
function best(candidates: readonly { name: string | undefined; rank: number | undefined }[]): Match | undefined {
  const matches = candidates.flatMap(({ name, rank }) => (rank === undefined ? [] : [{ name, rank }]));
  return matches.toSorted((a, b) => b.rank - a.rank)[0];
}
