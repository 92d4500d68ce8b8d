// The wire that is being dragged: where it began, what it points at, and what happens when it is let go.
import { useMemo } from 'react';
import type { ConnectionState, FinalConnectionState, HandleType, OnConnectStart } from 'reactflow';
import { create } from 'zustand';
import type { Point } from '#shared/flow/layout.ts';
import { currentBoard, currentScene } from '../canvas-store.ts';
import { distance } from '../geometry/rect.ts';
import { askForGiver, askForUser } from '../picking/ask-card.ts';
import { landingAt } from '../scene/landing.ts';
import type { PortRow } from '../scene/rows.ts';
import { connect } from './connect.ts';
import { type Board, outletOf, planWire, type WireEnd, type WirePlan } from './plan.ts';

interface Drag {
  readonly start: WireEnd;
  readonly type: HandleType;
  readonly board: Board;
}

export const useWireDrag = create<{ readonly drag: Drag | null }>(() => ({ drag: null }));

/** A shorter drag is a slip of the hand, and asks for no card. */
const LEAST_LOOSE_WIRE = 24;

export const startWire: OnConnectStart = (_event, { nodeId, handleId, handleType }) => {
  if (nodeId === null || handleType === null) return;
  useWireDrag.setState({ drag: { start: { node: nodeId, port: handleId }, type: handleType, board: currentBoard() } });
};

/** @param toCanvas From a point in the window. */
export function dropWire(
  event: MouseEvent | TouchEvent,
  connection: FinalConnectionState,
  toCanvas: (at: Point) => Point,
): void {
  const { drag } = useWireDrag.getState();
  const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
  const at = pointer && { x: pointer.clientX, y: pointer.clientY };
  const end = at && endAt(at, connection);
  const plan = end && planTo(end);
  useWireDrag.setState({ drag: null });
  if (plan) connect(plan);
  else if (
    drag &&
    at &&
    isOnEmptyCanvas(at) &&
    connection.from &&
    distance(connection.from, toCanvas(at)) > LEAST_LOOSE_WIRE
  ) {
    askForOtherEnd(drag, at, toCanvas(at));
  }
}

function isOnEmptyCanvas({ x, y }: Point): boolean {
  const element = document.elementFromPoint(x, y);
  return Boolean(element?.closest('.react-flow__pane')) && !element?.closest('.node');
}

function askForOtherEnd({ start, type, board }: Drag, at: Point, point: Point): void {
  const spot = { at, landing: landingAt(point, board.sheet, currentScene()) };
  if (type === 'source') askForUser(outletOf(board.nodes.get(start.node), start.port), spot);
  else askForGiver(start, spot);
}

/** How a port would take the dragged wire. It is worked out once a drag, and only for ports that are drawn. */
export function useWireFit(node: string, port: string, side: PortRow['side']): WirePlan['fit'] | 'start' | undefined {
  const drag = useWireDrag((state) => state.drag);
  return useMemo(() => {
    if (!drag) return undefined;
    if (drag.start.node === node && drag.start.port === port) return 'start';
    return (drag.type === 'source') === (side === 'input') ? planTo({ node, port })?.fit : 'refused';
  }, [drag, node, port, side]);
}

/** A wire that misses the ports still counts when it is over a row, or anywhere on another card. */
export function endAt({ x, y }: Point, connection: ConnectionState | FinalConnectionState): WireEnd | undefined {
  const { isValid, toHandle, fromHandle } = connection;
  if (isValid && toHandle) return { node: toHandle.nodeId, port: toHandle.id ?? null };
  const element = document.elementFromPoint(x, y);
  const node = element
    ?.closest('.react-flow__node:not(.react-flow__node-frame, .react-flow__node-note)')
    ?.getAttribute('data-id');
  if (!node || node === fromHandle?.nodeId) return undefined;
  return { node, port: element?.closest('[data-port]')?.getAttribute('data-port') ?? null };
}

export function planTo(end: WireEnd): WirePlan | undefined {
  const { drag } = useWireDrag.getState();
  if (!drag) return undefined;
  // A card may have been opened on the way, and have more ports now.
  const board = { ...drag.board, nodes: currentScene().nodes };
  return drag.type === 'source' ? planWire(board, drag.start, end) : planWire(board, end, drag.start);
}
