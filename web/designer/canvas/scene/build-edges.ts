// The lines of the canvas: a wire for each reference, an arrow from each card to the next, a tie to each frame.
import type { Binding } from '#shared/flow/edits/bindings.ts';
import { isLoneReference } from '#shared/flow/edits/with-reference.ts';
import { RESULT_KEY, startKey } from '#shared/flow/layout.ts';
import { type Frame, type Outline, outwards, type PlacedCard } from '#shared/flow/outline.ts';
import { inputOf } from '#shared/flow/references.ts';
import { ANY } from '#shared/types/field-type.ts';
import { formatPath } from '#shared/values/path.ts';
import { detourFor } from './route.ts';
import { ABOVE, AFTER, BEFORE, BELOW, portId, portsOf } from './rows.ts';
import {
  LAYERS,
  type OrderEdge,
  type PlacedNodes,
  type SceneEdge,
  sampledBy,
  type TieEdge,
  type WireEdge,
} from './scene.ts';

type Nodes = PlacedNodes['nodes'];

const DECORATION = { zIndex: LAYERS.edge, domAttributes: { 'aria-hidden': true } };

export function buildEdges(
  { frames }: Outline,
  bindings: readonly Binding[],
  placed: PlacedNodes,
): readonly SceneEdge[] {
  const { nodes } = placed;
  const lines = [...frames.values()].flatMap((frame) => [...tieTo(frame, nodes), ...arrowsIn(frame, nodes)]);
  return [...lines, ...bindings.flatMap((binding) => wireFor(binding, placed))];
}

function tieTo({ key, owner }: Frame, nodes: Nodes): readonly TieEdge[] {
  const frameWidth = nodes.get(key)?.width;
  if (!owner || frameWidth === undefined) return [];
  const ends = { source: owner.card.key, sourceHandle: BELOW, target: key, targetHandle: ABOVE };
  return [{ id: `tie>${key}`, type: 'tie', ...ends, ...DECORATION, data: { frameWidth } }];
}

function arrowsIn({ key, owner, cards }: Frame, nodes: Nodes): readonly OrderEdge[] {
  const row = [startKey(key), ...cards.map((placed) => placed.key), ...(owner ? [] : [RESULT_KEY])];
  return row.flatMap((source, index) => {
    const target = row[index + 1];
    if (target === undefined || !nodes.has(target)) return [];
    return [
      {
        id: `order>${target}`,
        type: 'order',
        source,
        sourceHandle: AFTER,
        target,
        targetHandle: BEFORE,
        ...DECORATION,
      },
    ];
  });
}

/** References that share both ports give wires with one id, of which the scene keeps one. */
function wireFor(binding: Binding, placed: PlacedNodes): readonly WireEdge[] {
  const { holder, field, path, source } = binding;
  const { nodes } = placed;
  const from = source && nodes.get(source.kind === 'card' ? source.card.key : startKey(source.frame.key));
  if (!from || from.type === 'frame') return [];
  const isLoopValue = from.type === 'terminal' && from.data.role === 'each';
  if (source.kind === 'frame' && !isLoopValue && source.name !== 'input') return [];

  const steps = isLoopValue ? path : path.slice(1);
  const port = portsOf(from.data.rows, 'output').find((row) => row.path.every((step, index) => step === steps[index]));
  const sourceHandle = port ? portId(port) : AFTER;
  const isShown = nodes.has(holder.key);
  const target = isShown ? holder.key : foldAround(holder, nodes);
  const targetHandle = isShown ? portId({ side: 'input', path: [field] }) : BEFORE;
  const ends = { source: from.id, sourceHandle, target, targetHandle };
  const portPath = path.slice(0, path.length - steps.length + (port?.path.length ?? 0));
  return [
    {
      id: Object.values(ends).join('>'),
      type: 'wire',
      ...ends,
      ariaLabel: `Wire from ${formatPath(portPath)} to ${formatPath([holder.card.id, field])}`,
      zIndex: LAYERS.edge,
      ...(!isShown && DECORATION),
      data: {
        key: holder.key,
        field,
        isLone: isLoneReference(inputOf(holder, field)),
        type: port?.path.length === steps.length ? port.type : ANY,
        sampled: from.type === 'card' ? { of: 'outputs', key: from.id } : sampledBy(from.data),
        path: steps,
        detour: detourFor(binding, ends, placed),
      },
    },
  ];
}

/** The key of the folded frame that stands in for a hidden card. */
function foldAround(placed: PlacedCard, nodes: Nodes): string {
  return [...outwards(placed)].find(({ frame }) => nodes.has(frame.key))?.frame.key ?? '';
}
