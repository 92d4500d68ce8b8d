// Wires by keyboard: asks for a port of the selected node, and then for the other end.
import { Play, Plus, Repeat, X } from 'lucide-react';
import { inputAt } from '#shared/flow/edits/parts.ts';
import { unwire } from '#shared/flow/edits/unwire.ts';
import { isLoneReference } from '#shared/flow/edits/with-reference.ts';
import { startKey } from '#shared/flow/layout.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { typeLabel } from '#shared/types/field-type.ts';
import { formatPath } from '#shared/values/path.ts';
import { edit } from '../../state/designer-store.ts';
import { currentBoard, useCanvas } from '../canvas-store.ts';
import { buildScene } from '../scene/build-scene.ts';
import { NEW_FIELD, type PortRow, portId, portsOf } from '../scene/rows.ts';
import { rowsOf } from '../scene/scene.ts';
import { connect } from '../wiring/connect.ts';
import { type Board, outletOf, planWire, type WireEnd } from '../wiring/plan.ts';
import { askForGiver, askForUser } from './ask-card.ts';
import { ask, type Choice, choicesMatching, MOST_CHOICES } from './question.ts';

export function askToWire(node: string): void {
  const board = boardWithAllPorts();
  const rows = rowsOf(board.nodes.get(node));
  const ports = portsOf(rows, 'input').map((port): Choice => {
    const title = formatPath(port.path) || port.name;
    const pick = (): void => askForSource(board, { node, port: portId(port) }, port);
    return { id: portId(port), title, detail: typeLabel(port.type), tag: port.written?.text, pick };
  });
  const adding = rows.some(({ kind }) => kind === 'add')
    ? [{ id: NEW_FIELD, title: 'A new field', pick: () => askForSource(board, { node, port: NEW_FIELD }) }]
    : [];
  ask({ title: 'Wire which input?', choices: (query) => choicesMatching([...ports, ...adding], query) });
}

/** For a new card that takes an output of this node. A frame stands for its loop values. */
export function askToContinue(key: string): void {
  const board = boardWithAllPorts();
  const node = board.nodes.get(board.nodes.get(key)?.type === 'frame' ? startKey(key) : key);
  const outputs = portsOf(rowsOf(node), 'output').map((port): Choice => {
    const pick = (): void => askForUser(outletOf(node, portId(port)));
    return { id: portId(port), title: formatPath(port.reference ?? []), detail: typeLabel(port.type), pick };
  });
  if (outputs.length === 1) outputs[0]?.pick();
  else ask({ title: 'Go on from which output?', choices: (query) => choicesMatching(outputs, query) });
}

function askForSource(board: Board, end: WireEnd, port?: PortRow): void {
  const nodes = [...board.nodes.values()];
  const at = nodes.findIndex(({ id }) => id === end.node);
  const nearestFirst = [...nodes.slice(0, at).reverse(), ...nodes.slice(at + 1)];
  const outputs = nearestFirst.flatMap((node) =>
    portsOf(rowsOf(node), 'output').map((output) => ({
      id: `${node.id} ${portId(output)}`,
      title: formatPath(output.reference ?? []),
      detail: typeLabel(output.type),
      icon: node.type === 'card' ? node.data.brick : node.parentId ? Repeat : Play,
      from: { node: node.id, port: portId(output) },
    })),
  );
  const others = [
    { id: 'card', title: 'A new card…', icon: Plus, pick: () => askForGiver(end) },
    ...unwiring(board, end, port),
  ];

  function choices(query: string): readonly Choice[] {
    const fitting: Choice[] = [];
    for (const { from, ...output } of choicesMatching(outputs, query)) {
      const plan = planWire(board, from, end);
      if (plan.fit !== 'refused')
        fitting.push({ ...output, tag: plan.reason && 'may not fit', pick: () => connect(plan) });
      if (fitting.length + others.length === MOST_CHOICES) break;
    }
    return [...fitting, ...choicesMatching(others, query)];
  }
  ask({ title: `Wire ${port ? `"${port.name}"` : 'a new field'} from`, choices });
}

function unwiring({ sheet }: Board, { node }: WireEnd, port: PortRow | undefined): readonly Choice[] {
  const holder = outlineOf(sheet).cards.get(node);
  const input = holder && port && inputAt(holder, port.path);
  if (!input || !isLoneReference(input)) return [];
  const [field = '', part] = port.path;
  return [
    { id: 'none', title: 'Remove the wire', icon: X, pick: () => edit((flow) => unwire(flow, node, field, part)) },
  ];
}

/** A list has room also for the ports that a card keeps behind "more". */
function boardWithAllPorts(): Board {
  const board = currentBoard();
  const { cards, frames } = outlineOf(board.sheet);
  const folds = new Map([...frames.keys()].map((key) => [key, false]));
  const view = { ...useCanvas.getState(), folds, openCards: new Set(cards.keys()) };
  return { ...board, nodes: buildScene(board.sheet, board, view).nodes };
}
