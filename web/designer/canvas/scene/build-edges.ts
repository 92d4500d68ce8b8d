// The lines of the canvas: a wire for each reference, an arrow from each card to the next, a tie to each frame.

import { type FlowShapes, shapeOfSource } from '#shared/check/analysis.ts';
import type { Binding } from '#shared/flow/edits/bindings.ts';
import { inputAt, standsAt } from '#shared/flow/edits/parts.ts';
import { startsWith } from '#shared/flow/edits/rewrite-references.ts';
import { isLoneReference } from '#shared/flow/edits/with-reference.ts';
import { RESULT_KEY, startKey } from '#shared/flow/layout.ts';
import { type Frame, type Outline, outwards, type PlacedCard } from '#shared/flow/outline.ts';
import { typeOfShape } from '#shared/types/shape.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import { formatPath } from '#shared/values/path.ts';
import { detourFor } from './route.ts';
import { ABOVE, AFTER, BEFORE, BELOW, type PortRow, portId, portsOf } from './rows.ts';
import {
  LAYERS,
  type OrderEdge,
  type PlacedNodes,
  rowsOf,
  type SceneEdge,
  type TieEdge,
  type WireEdge,
} from './scene.ts';

type Nodes = PlacedNodes['nodes'];

const DECORATION = { zIndex: LAYERS.edge, domAttributes: { 'aria-hidden': true } };

export function buildEdges(
  { frames }: Outline,
  bindings: readonly Binding[],
  placed: PlacedNodes,
  shapes: FlowShapes,
): readonly SceneEdge[] {
  const { nodes } = placed;
  const lines = [...frames.values()].flatMap((frame) => [...tieTo(frame, nodes), ...arrowsIn(frame, nodes)]);
  return [...lines, ...bindings.flatMap((binding) => wiresFor(binding, placed, shapes))];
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
    if (target === undefined || !nodes.has(source) || !nodes.has(target)) return [];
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
function wiresFor(binding: Binding, placed: PlacedNodes, shapes: FlowShapes): readonly WireEdge[] {
  const { holder, field, path, source } = binding;
  const { nodes } = placed;
  const from = source && nodes.get(source.kind === 'card' ? source.card.key : startKey(source.frame.key));
  if (!from || (source.kind === 'frame' && source.name === 'trigger')) return [];

  // A header's port comes before those of its fields, and the more exact one is meant.
  const start = portsOf(rowsOf(from), 'output').findLast(({ reference = [] }) => startsWith(path, reference));
  const type = typeOfShape(shapeAt(shapeOfSource(shapes, source), path.slice(1)));
  const to = nodes.get(holder.key);

  const wireTo = (end: PortRow | undefined): WireEdge => {
    const place = end?.path ?? [field];
    const input = inputAt(holder, place);
    const isLone = input !== undefined && isLoneReference(input);
    const ends = {
      source: from.id,
      sourceHandle: start ? portId(start) : AFTER,
      target: end ? holder.key : foldAround(holder, nodes),
      targetHandle: end ? portId(end) : BEFORE,
    };
    const severity = isLone ? end?.problem?.severity : undefined;
    return {
      id: Object.values(ends).join('>'),
      type: 'wire',
      ...ends,
      ariaLabel: `Wire from ${formatPath(start?.reference ?? path.slice(0, 1))} to ${formatPath([holder.card.id, ...place])}`,
      zIndex: LAYERS.edge,
      ...(!end && DECORATION),
      data: { key: holder.key, place, isLone, type, severity, detour: detourFor(binding, ends, placed) },
    };
  };

  if (to?.type !== 'card') return [wireTo(undefined)];
  const ports = portsOf(to.data.rows, 'input').filter((port) => standsAt(binding, port.path));
  return (ports.length > 1 ? ports.slice(1) : ports).map(wireTo);
}

/** The key of the folded frame that stands in for a hidden card. */
function foldAround(placed: PlacedCard, nodes: Nodes): string {
  return [...outwards(placed)].find(({ frame }) => nodes.has(frame.key))?.frame.key ?? '';
}
