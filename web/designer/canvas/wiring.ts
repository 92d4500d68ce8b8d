// From the two ends of a dragged wire to an edit of the flow.
import type { Connection, OnConnectEnd } from 'reactflow';
import { toast } from 'sonner';
import type { Outlet } from '#shared/flow/edits/reach.ts';
import { wire, wireToCard } from '#shared/flow/edits/wire.ts';
import { wireResult } from '#shared/flow/edits/wire-result.ts';
import { isComposed } from '#shared/flow/edits/with-reference.ts';
import { inputOf } from '#shared/flow/references.ts';
import { edit, useDesigner } from '../state/designer-store.ts';
import { currentScene } from './canvas-store.ts';
import { type PortRow, portId, portsOf } from './scene/rows.ts';
import type { SceneNode } from './scene/scene.ts';

export function connect({ source, sourceHandle, target, targetHandle }: Connection): void {
  const { nodes } = currentScene();
  const from = nodes.get(source);
  const to = nodes.get(target);
  if (!from || !to || from.type === 'frame') return;
  const outlet = outletOf(from, sourceHandle);
  const port = findPort(to, 'input', targetHandle);
  if (!outlet) {
    toast.info('Drop the wire on one of the outputs.');
  } else if (to.type === 'card') {
    wireCard(outlet, to.id, port?.name);
  } else if (port) {
    edit((flow) => wireResult(flow, outlet, port.path));
  }
}

/** A wire that misses the ports still counts when it is dropped on a row, or anywhere on a card. */
export const connectLoosely: OnConnectEnd = (event, { isValid, fromHandle }) => {
  const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
  if (isValid || !fromHandle || !pointer) return;
  const element = document.elementFromPoint(pointer.clientX, pointer.clientY);
  const node = element?.closest('.react-flow__node')?.getAttribute('data-id');
  if (!node || node === fromHandle.nodeId) return;
  const port = element?.closest('[data-port]')?.getAttribute('data-port') ?? null;
  const start = fromHandle.id ?? null;
  connect(
    fromHandle.type === 'source'
      ? { source: fromHandle.nodeId, sourceHandle: start, target: node, targetHandle: port }
      : { source: node, sourceHandle: port, target: fromHandle.nodeId, targetHandle: start },
  );
};

function wireCard(outlet: Outlet, key: string, field: string | undefined): void {
  const before = useDesigner.getState().outline;
  const isWired = edit(
    (flow) => (field === undefined ? wireToCard(flow, outlet, key) : wire(flow, outlet, key, field)),
    {
      select: { kind: 'card', key },
    },
  );
  const after = useDesigner.getState().outline;
  const placed = before.cards.get(key);
  if (!isWired || !placed || after === before) return;

  if (before.cards.get(outlet.key)?.index !== after.cards.get(outlet.key)?.index) {
    toast.info(`"${outlet.path[0]}" now runs before "${placed.card.id}".`);
  }
  const input = field === undefined ? undefined : inputOf(placed, field);
  if (input && isComposed(input)) {
    const place = input.form === 'script' ? 'as a variable on the first line of the script' : 'at the end of the value';
    toast.info(`The reference was added ${place} in "${field}".`);
  }
}

function outletOf(node: Exclude<SceneNode, { type: 'frame' }>, handle: string | null): Outlet | undefined {
  const outputs = portsOf(node.data.rows, 'output');
  const port = findPort(node, 'output', handle) ?? (outputs.length === 1 ? outputs[0] : undefined);
  if (!port) return undefined;
  if (node.type === 'card') return { kind: 'card', key: node.id, path: [node.data.id, ...port.path] };
  const { role, frameKey } = node.data;
  return { kind: 'frame', key: frameKey, path: role === 'each' ? port.path : ['input', ...port.path] };
}

function findPort(node: SceneNode, side: PortRow['side'], handle: string | null): PortRow | undefined {
  return node.type === 'frame' ? undefined : portsOf(node.data.rows, side).find((row) => portId(row) === handle);
}
