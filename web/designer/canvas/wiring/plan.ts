// What a wire between two ports would do, or why it cannot be. Dragging asks this of every port, and dropping of one.
import { shapeOfSource } from '#shared/check/analysis.ts';
import { type Misfit, misfitAgainst, misfitIn } from '#shared/check/misfit.ts';
import { frameOf } from '#shared/flow/edits/bindings.ts';
import { removeInput } from '#shared/flow/edits/inputs.ts';
import { inputAt } from '#shared/flow/edits/parts.ts';
import { cardToPass, type Outlet, outOfFrame, sourceOf } from '#shared/flow/edits/reach.ts';
import { cardAt, EditRefused } from '#shared/flow/edits/update.ts';
import { fieldForWire, wireAt } from '#shared/flow/edits/wire.ts';
import { wireResult } from '#shared/flow/edits/wire-result.ts';
import { isComposed } from '#shared/flow/edits/with-reference.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { outlineOf, type PlacedCard } from '#shared/flow/outline.ts';
import type { Shape } from '#shared/types/shape.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import type { Path } from '#shared/values/path.ts';
import { type PortRow, portId, portsOf } from '../scene/rows.ts';
import { type Knowledge, rowsOf, type Scene, type SceneNode } from '../scene/scene.ts';

/** Without a port, the node as a whole. */
export interface WireEnd {
  readonly node: string;
  readonly port: string | null;
}

export interface Board extends Knowledge {
  readonly sheet: Flow;
  readonly nodes: Scene['nodes'];
}

export interface Wiring {
  /** `doubtful` is for a misfit that rests on a sample. */
  readonly fit: 'fits' | 'doubtful';
  readonly reason?: string;
  readonly outlet: Outlet;
  /** `undefined` for the flow's result. */
  readonly target?: PlacedCard;
  readonly place: Path;
  /** The reference joins a text or a script, and does not take its place. */
  readonly joins?: 'value' | 'script';
  apply(flow: Flow): Flow;
}

export type WirePlan = Wiring | { readonly fit: 'refused'; readonly reason: string };

export function planWire(board: Board, from: WireEnd, to: WireEnd): WirePlan {
  return orRefusal(() => planFrom(board, outletOf(board.nodes.get(from.node), from.port), to));
}

export function planFrom(board: Board, outlet: Outlet, to: WireEnd): WirePlan {
  return orRefusal(() => {
    const port = findPort(board.nodes.get(to.node), 'input', to.port);
    const isCard = board.nodes.get(to.node)?.type === 'card';
    return isCard ? planToCard(board, outlet, cardAt(board.sheet, to.node), port) : planToResult(board, outlet, port);
  });
}

function orRefusal(plan: () => WirePlan): WirePlan {
  try {
    return plan();
  } catch (error) {
    if (error instanceof EditRefused) return { fit: 'refused', reason: error.message };
    throw error;
  }
}

export function findPort(node: SceneNode | undefined, side: PortRow['side'], id: string | null): PortRow | undefined {
  return portsOf(rowsOf(node), side).find((row) => portId(row) === id);
}

export function outletOf(node: SceneNode | undefined, id: string | null): Outlet {
  const outputs = portsOf(rowsOf(node), 'output');
  const path = (findPort(node, 'output', id) ?? (outputs.length === 1 ? outputs[0] : undefined))?.reference;
  if (!node || !path) throw new EditRefused('Drop the wire on an output.');
  return node.type === 'terminal'
    ? { kind: 'frame', key: node.data.frameKey, path }
    : { kind: 'card', key: node.id, path };
}

export function shapeOfOutlet({ sheet, analysis }: Board, outlet: Outlet): Shape {
  return shapeAt(shapeOfSource(analysis, sourceOf(sheet, outlet)), outlet.path.slice(1));
}

function planToCard(board: Board, outlet: Outlet, target: PlacedCard, port: PortRow | undefined): Wiring {
  const { key } = target;
  const place = port?.path ?? [fieldForWire(target, outlet.path, board.calledSchemaOf(target))];
  const [field = ''] = place;
  cardToPass(board.sheet, outlet, key, field);

  // A wire to a header takes the place of its fields.
  const input = port?.isHeader ? undefined : inputAt(target, place);
  const apply = (flow: Flow): Flow => wireAt(port?.isHeader ? removeInput(flow, key, field) : flow, outlet, key, place);
  if (input && isComposed(input)) return { fit: 'fits', outlet, target, place, joins: input.form, apply };
  const shape = shapeOfOutlet(board, outlet);
  const misfit =
    (port?.wanted && misfitAgainst(shape, port.wanted)) ??
    (place.length === 1 ? misfitIn(target, field, shape) : undefined);
  return { ...judged(place, misfit), outlet, target, place, apply };
}

function planToResult(board: Board, outlet: Outlet, port: PortRow | undefined): Wiring {
  if (!port?.wanted) throw new EditRefused('Drop the wire on an input.');
  const source = sourceOf(board.sheet, outlet);
  if (frameOf(source) !== outlineOf(board.sheet).root) throw outOfFrame(source, outlet);
  const misfit = misfitAgainst(shapeOfOutlet(board, outlet), port.wanted);
  return {
    ...judged(port.path, misfit),
    outlet,
    place: port.path,
    apply: (flow) => wireResult(flow, outlet, port.path),
  };
}

function judged(place: Path, misfit: Misfit | undefined): Pick<Wiring, 'fit' | 'reason'> {
  if (!misfit) return { fit: 'fits' };
  const reason = `"${place.at(-1)}" ${misfit.reason}.`;
  if (misfit.severity === 'error') throw new EditRefused(reason);
  return { fit: 'doubtful', reason };
}
