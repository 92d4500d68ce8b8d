// The wire that is being dragged: where it began, what it points at, and what happens when it is let go.
import { useMemo } from 'react';
import type { ConnectionState, FinalConnectionState, HandleType, OnConnectEnd, OnConnectStart } from 'reactflow';
import { toast } from 'sonner';
import { create } from 'zustand';
import type { Point } from '#shared/flow/layout.ts';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { currentKnowledge, currentScene } from '../canvas-store.ts';
import type { PortRow } from '../scene/rows.ts';
import { type Board, planWire, type WireEnd, type WirePlan, type Wiring } from './plan.ts';

interface Drag {
  readonly start: WireEnd;
  readonly type: HandleType;
  readonly board: Board;
}

export const useWireDrag = create<{ readonly drag: Drag | null }>(() => ({ drag: null }));

const TOAST = { id: 'edit-refused' };

export function currentBoard(): Board {
  return { ...currentKnowledge(), sheet: useDesigner.getState().sheet, nodes: currentScene().nodes };
}

export const startWire: OnConnectStart = (_event, { nodeId, handleId, handleType }) => {
  if (nodeId === null || handleType === null) return;
  useWireDrag.setState({ drag: { start: { node: nodeId, port: handleId }, type: handleType, board: currentBoard() } });
};

export const dropWire: OnConnectEnd = (event, connection) => {
  const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
  const end = pointer && endAt({ x: pointer.clientX, y: pointer.clientY }, connection);
  const plan = end && planTo(end);
  useWireDrag.setState({ drag: null });
  if (plan?.fit === 'refused') toast.error(plan.reason, TOAST);
  else if (plan) connect(plan);
};

/** How a port would take the dragged wire. It is worked out once a drag, and only for ports that are drawn. */
export function useFit(node: string, port: string, side: PortRow['side']): WirePlan['fit'] | 'start' | undefined {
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
  const node = element?.closest('.react-flow__node:not(.react-flow__node-frame)')?.getAttribute('data-id');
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

function connect({ outlet, target, place, joins, reason, apply }: Wiring): void {
  const before = useDesigner.getState().outline;
  const isWired = edit(apply, { select: target && { kind: 'card', key: target.key } });
  const after = useDesigner.getState().outline;
  if (!isWired || after === before) return;

  toast.dismiss(TOAST.id);
  if (reason) toast.warning(`Wired with a warning: ${reason}`);
  if (target && before.cards.get(outlet.key)?.index !== after.cards.get(outlet.key)?.index) {
    toast.info(`"${outlet.path[0]}" now runs before "${target.card.id}".`);
  }
  if (joins) {
    const where = joins === 'script' ? 'as a variable on the first line of the script' : 'at the end of the value';
    toast.info(`The reference was added ${where} in "${place.at(-1)}".`);
  }
}
