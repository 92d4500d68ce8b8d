// Renames a field of a card or of a header schema, with all that means it in the flow and its helpers.
import type { Attribute } from '../../types/header-schema.ts';
import { objectShape, type Shape } from '../../types/shape.ts';
import type { Flow } from '../flow.ts';
import { callsOf, helperOfKey, inHelper, openHelper } from '../open-helper.ts';
import { followKey, MARK, type Origin, type Renamed, spreadMark } from './rename-key/follow.ts';
import { fieldOrigin, makesKey, originsOf } from './rename-key/origins.ts';
import { holderUnder, resultsOf } from './rename-key/schemas.ts';
import type { Survey } from './rename-key/survey.ts';
import { followVariable } from './rename-variable.ts';
import { type Address, attributesTo, renameAttribute, type SchemaKey, setExtensible } from './schema.ts';
import { cardAt } from './update.ts';

export interface SchemaPlace {
  /** `undefined` for the flow itself. */
  readonly helper: string | undefined;
  readonly side: SchemaKey;
  readonly address: Address;
}

/** @param whole The whole file, since a key goes in and out of helpers. */
export function renameCardField(whole: Flow, key: string, from: string, to: string): Renamed {
  const helper = helperOfKey(whole, key);
  const origin = fieldOrigin(helper, key);
  const alone = origin(whole, from, to);
  const placed = cardAt(openHelper(whole, helper) ?? whole, key);
  if (from === to) return { flow: whole, doubts: [] };
  if (placed.definition?.added?.namedBy === 'variable') {
    return { flow: inHelper(alone, helper, (flow) => followVariable(flow, key, from, to)), doubts: [] };
  }
  if (!makesKey(placed, from) || !makesKey(placed, to)) return { flow: alone, doubts: [] };
  const renamed = followKey(whole, origin, from, to);
  // A field that has just been added is being named, and not renamed.
  return placed.card.inputs[from] === null ? { ...renamed, doubts: [] } : renamed;
}

/** The cards that make the field follow too: those that give the result, or that call the helper. */
export function renameSchemaField(whole: Flow, place: SchemaPlace, to: string): Renamed {
  const { helper, side, address } = place;
  const declaration: Origin = (flow, _from, name) =>
    inHelper(flow, helper, (sheet) => renameAttribute(sheet, side, address, name));
  const sheet = openHelper(whole, helper) ?? whole;
  const trail = attributesTo(sheet, side, address);
  const from = trail.at(-1)?.name ?? to;
  if (from === to) return { flow: whole, doubts: [] };
  // For its refusal of a name that is empty or taken.
  declaration(whole, from, to);

  const makers = side === 'input' && helper === undefined ? [] : makersOf(whole, place, trail, to);
  // A key inside another is made by an earlier origin, and is found by the old name of the outer one.
  const origin: Origin = (flow, old, name) =>
    (old === MARK ? makers.toReversed() : makers).reduce(
      (edited, maker) => maker(edited, old, name),
      declaration(flow, old, name),
    );
  if (!sheet[side]?.extensible) return followKey(whole, origin, from, to);
  // An extensible schema lets any key pass, but its own of this name is the one that is renamed.
  const setOpen = (flow: Flow, isOpen: boolean): Flow =>
    inHelper(flow, helper, (each) => setExtensible(each, side, isOpen));
  const renamed = followKey(setOpen(whole, false), origin, from, to);
  return { ...renamed, flow: setOpen(renamed.flow, true) };
}

/** The origins whose key is what the schema's field takes. */
function makersOf(whole: Flow, place: SchemaPlace, trail: readonly Attribute[], to: string): readonly Origin[] {
  const from = trail.at(-1)?.name ?? '';
  return originsOf(whole, from, to).filter((origin) => {
    const { marked, survey } = spreadMark(origin(whole, from, MARK), from);
    const holders = meeting(marked, survey, place).map((shape) => trail.slice(0, -1).reduce(holderUnder, shape));
    return holders.some(({ fields }) => fields.has(MARK));
  });
}

/** What the schema is applied to. */
function meeting(whole: Flow, { sheets }: Survey, { helper, side }: SchemaPlace): readonly Shape[] {
  if (side === 'output') return sheets.filter((sheet) => sheet.helper === helper).flatMap(resultsOf);
  const passes = sheets.flatMap((sheet) => sheet.passes);
  return callsOf(whole, helper ?? '').flatMap(({ key }) =>
    passes.map(({ cards }) => objectShape(cards.get(key)?.inputs ?? [])),
  );
}
