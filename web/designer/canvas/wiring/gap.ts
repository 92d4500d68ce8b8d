// The place between two cards that a wire or an order arrow stands for.
import { fieldOf } from '#shared/cards/catalogue.ts';
import type { Slot } from '#shared/flow/edits/add.ts';
import { bindingsOf, frameOf } from '#shared/flow/edits/bindings.ts';
import { inputAt, standsAt } from '#shared/flow/edits/parts.ts';
import type { Outlet } from '#shared/flow/edits/reach.ts';
import type { Passage } from '#shared/flow/edits/splice.ts';
import { type Frame, indexIn, outlineOf, type PlacedCard } from '#shared/flow/outline.ts';
import { ANY, type FieldType } from '#shared/types/field-type.ts';
import type { Path } from '#shared/values/path.ts';
import type { PortRow } from '../scene/rows.ts';
import type { Scene, SceneEdge, WireEdge } from '../scene/scene.ts';
import { type Board, findPort, shapeOfOutlet } from './plan.ts';

export interface Gap {
  readonly slot: Slot;
  /** The wire that a card in the gap would take over. One that is a part of a text or a script stays as it is. */
  readonly passage?: Passage;
}

export function gapAt(edge: SceneEdge, edges: Scene['edges'], board: Board): Gap | undefined {
  if (edge.type === 'wire') return gapOnWire(edge, board);
  if (edge.type !== 'order') return undefined;
  const next = outlineOf(board.sheet).cards.get(edge.target);
  const alongside = [...edges.values()]
    .filter((each): each is WireEdge => each.type === 'wire')
    .find(({ source, target, data }) => source === edge.source && target === edge.target && data?.isLone);
  return {
    slot: next ? slotIn(next.frame, next.index) : { frameKey: '' },
    passage: alongside && gapOnWire(alongside, board)?.passage,
  };
}

/** The scene knows the flow's own frame by the empty key, also in a helper. */
export function slotIn({ key, owner }: Frame, index: number | undefined): Slot {
  return { frameKey: owner ? key : '', index };
}

/** What the field asks for, and not what it happens to be given now. */
export function wantedAt(holder: PlacedCard | undefined, place: Path, port: PortRow | undefined): FieldType {
  const field = holder && place.length === 1 ? fieldOf(holder.definition, place[0] ?? '') : undefined;
  const declared = holder && inputAt(holder, place)?.type;
  return port?.wanted ?? declared ?? (field?.kind === 'value' ? field.type : ANY);
}

/** In the frame where the wire starts, so that a card on a wire into a loop runs once, and not for each item. */
function gapOnWire({ data, target, targetHandle }: WireEdge, board: Board): Gap | undefined {
  const holder = data && outlineOf(board.sheet).cards.get(data.key);
  const binding = holder && bindingsOf(holder).find((each) => standsAt(each, data.place));
  if (!binding?.source || !holder) return undefined;
  const { source, path } = binding;
  const home = frameOf(source);
  if (!data.isLone) return { slot: slotIn(holder.frame, holder.index) };
  const outlet: Outlet = { kind: source.kind, key: source.kind === 'card' ? source.card.key : home.key, path };
  const wanted = wantedAt(holder, data.place, findPort(board.nodes.get(target), 'input', targetHandle ?? null));
  return {
    slot: slotIn(home, indexIn(home, holder)),
    passage: { outlet, shape: shapeOfOutlet(board, outlet), key: holder.key, place: data.place, wanted },
  };
}
