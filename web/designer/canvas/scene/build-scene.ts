// From a flow to its scene. What did not change keeps its identity, so that an edit renders only the nodes it touched.
import { replaceEqualDeep } from '@tanstack/react-query';
import type { Problem } from '#shared/check/problem.ts';
import { type Binding, bindingsOf } from '#shared/flow/edits/bindings.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { type Layout, readLayout } from '#shared/flow/layout.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { UNKNOWN } from '#shared/types/shape.ts';
import { ORIGIN, plus, type Rect } from '../geometry/rect.ts';
import { buildEdges } from './build-edges.ts';
import { buildNodes } from './build-nodes.ts';
import { noteNodes } from './note-nodes.ts';
import type { Knowledge, Scene } from './scene.ts';
import type { WiredOutputs } from './seldom-used.ts';

/** How the user looks at the flow. None of it is saved. */
export interface SceneView {
  /** The cards that show their seldom used ports too. */
  readonly openCards: ReadonlySet<string>;
  /** Folds that overrule the flow's own: in a flow that cannot be edited, or to show a card. */
  readonly folds: ReadonlyMap<string, boolean>;
  /** The flow as it was when the run on show began. */
  readonly ranFlow: Flow | null;
}

export const PLAIN_VIEW: SceneView = { openCards: new Set(), folds: new Map(), ranFlow: null };

export const NOTHING_KNOWN: Knowledge = {
  analysis: { problems: [], result: UNKNOWN, cards: new Map(), frames: new Map() },
  calledSchemaOf: () => undefined,
};

export function buildScene(
  flow: Flow,
  knowledge: Knowledge = NOTHING_KNOWN,
  view: SceneView = PLAIN_VIEW,
  before?: Scene,
): Scene {
  const outline = outlineOf(flow);
  const bindings = [...outline.cards.values()].flatMap(bindingsOf);
  const built = buildNodes({
    ...knowledge,
    flow,
    layout: withFolds(readLayout(flow), view.folds),
    problems: problemsByCard(knowledge.analysis.problems),
    wiredOutputs: wiredOutputs(bindings),
    openCards: view.openCards,
    ranFlow: view.ranFlow,
  });
  const nodes = byId([...built, ...noteNodes(flow)], before?.nodes);
  const placed = { nodes, rects: rectsOf(nodes) };
  return { ...placed, edges: byId(buildEdges(outline, bindings, placed, knowledge.analysis), before?.edges) };
}

function byId<T extends { readonly id: string }>(
  items: readonly T[],
  before?: ReadonlyMap<string, T>,
): ReadonlyMap<string, T> {
  const after = new Map(items.map((item) => [item.id, replaceEqualDeep(before?.get(item.id), item)]));
  const isSame = before?.size === after.size && items.every(({ id }) => before.get(id) === after.get(id));
  return isSame ? before : after;
}

function withFolds({ positions, folded }: Layout, folds: SceneView['folds']): Layout {
  return { positions, folded: new Set([...folded, ...folds.keys()].filter((key) => folds.get(key) ?? true)) };
}

function problemsByCard(problems: readonly Problem[]): ReadonlyMap<string, readonly Problem[]> {
  const byCard = new Map<string, readonly Problem[]>();
  for (const problem of problems) byCard.set(problem.key, [...(byCard.get(problem.key) ?? []), problem]);
  return byCard;
}

function wiredOutputs(bindings: readonly Binding[]): ReadonlyMap<string, WiredOutputs> {
  const wired = new Map<string, Map<string, readonly string[]>>();
  for (const { source, path } of bindings) {
    const [, output] = path;
    if (source?.kind !== 'card' || output === undefined) continue;
    const outputs = wired.get(source.card.key) ?? new Map<string, readonly string[]>();
    wired.set(source.card.key, outputs.set(output, [...(outputs.get(output) ?? []), ...path.slice(2, 3)]));
  }
  return wired;
}

function rectsOf(nodes: Scene['nodes']): Scene['rects'] {
  const rects = new Map<string, Rect>();
  for (const { id, parentId = '', position, width = 0, height = 0 } of nodes.values()) {
    rects.set(id, { ...plus(rects.get(parentId) ?? ORIGIN, position), width, height });
  }
  return rects;
}
