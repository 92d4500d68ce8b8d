// A drag moves the nodes on the screen alone. The flow changes once, when they are let go.
import { useMemo } from 'react';
import { type OnNodeDrag, type OnNodesChange, useReactFlow } from 'reactflow';
import { create } from 'zustand';
import { bindingsOf } from '#shared/flow/edits/bindings.ts';
import type { Relocation } from '#shared/flow/edits/relocate.ts';
import { cardAt } from '#shared/flow/edits/update.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Point } from '#shared/flow/layout.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { shiftNodes } from '../actions.ts';
import { currentScene, showDropTarget } from '../canvas-store.ts';
import { distance, levelled, minus, ORIGIN, plus } from '../geometry/rect.ts';
import { gapOfEdge } from '../picking/ask-card.ts';
import { LAYERS, type SceneNode } from '../scene/scene.ts';
import { addsToSelection, selectedKeys, selectKeys, selectNode } from '../selection.ts';
import { type Carrying, dropInFrame, dropInGap, frameFor, hintForFrame, isApart, refusalOf } from './drop.ts';
import { edgeAt } from './edge-at.ts';
import { applyRelocation } from './move-cards.ts';

interface Grab {
  readonly node: SceneNode;
  /** Where on the canvas the pointer was. */
  readonly pointer: Point;
  readonly keys: readonly string[];
  /** Those among them that can change their frame. */
  readonly cards: readonly string[];
  /** With the frames that the cards take along. */
  readonly moving: ReadonlySet<string>;
  /** Of the nodes that stay, for the grabbed one to be level with. */
  readonly corners: readonly Point[];
}

interface Target {
  readonly frame?: string;
  readonly edge?: string;
  readonly hint: string;
  drop(flow: Flow): Relocation;
}

interface Drag {
  readonly grab: Grab;
  readonly shift: Point;
  /** The pointer in the window. */
  readonly at: Point;
  readonly target?: Target;
  readonly refusal?: string;
}

interface DragHandlers {
  readonly onNodeDragStart: OnNodeDrag<SceneNode>;
  readonly onNodeDragStop: OnNodeDrag<SceneNode>;
  readonly onNodesChange: OnNodesChange<SceneNode>;
}

const LEVEL_REACH = 8;

export const useNodeDrag = create<{ readonly drag: Drag | null }>(() => ({ drag: null }));

export function useDragHandlers(): DragHandlers {
  const { screenToFlowPosition, flowToScreenPosition } = useReactFlow();
  return useMemo(
    () => ({
      onNodeDragStart(event, node): void {
        const pointer = 'touches' in event ? event.touches[0] : event;
        const at = pointer ? { x: pointer.clientX, y: pointer.clientY } : ORIGIN;
        if (addsToSelection(event)) selectKeys([...selectedKeys(), node.id]);
        if (!selectedKeys().includes(node.id)) selectNode(node);
        useNodeDrag.setState({ drag: { grab: grabOf(node, screenToFlowPosition(at)), shift: ORIGIN, at } });
      },
      onNodesChange(changes): void {
        for (const change of changes) {
          if (change.type === 'position' && change.position) follow(change.position, flowToScreenPosition);
        }
      },
      onNodeDragStop: letGo,
    }),
    [screenToFlowPosition, flowToScreenPosition],
  );
}

export function useDraggedNodes(nodes: SceneNode[]): SceneNode[] {
  const drag = useNodeDrag((state) => state.drag);
  return useMemo(() => (drag ? nodes.map((node) => carried(node, drag)) : nodes), [nodes, drag]);
}

function carried(node: SceneNode, { grab, shift }: Drag): SceneNode {
  if (!grab.moving.has(node.id)) return node;
  return { ...node, position: plus(node.position, shift), ...(node.type === 'card' && { zIndex: LAYERS.above }) };
}

function grabOf(node: SceneNode, pointer: Point): Grab {
  const { outline } = useDesigner.getState();
  const keys = selectedKeys().includes(node.id) ? selectedKeys() : [node.id];
  const cards = keys.flatMap((key) => outline.cards.get(key) ?? []);
  const moving = new Set([...keys, ...cards.flatMap(({ frames }) => frames.map(({ key }) => key))]);
  const corners = [...currentScene().nodes.values()]
    .filter(({ id, parentId }) => !moving.has(id) && parentId === node.parentId)
    .map(({ position }) => position);
  const holdsFlowEnd = keys.some((key) => currentScene().nodes.get(key)?.type === 'terminal');
  const movable = node.type === 'card' && !holdsFlowEnd ? cards.map(({ key }) => key) : [];
  return { node, pointer, keys, cards: movable, moving, corners };
}

function follow(position: Point, toWindow: (point: Point) => Point): void {
  const { drag } = useNodeDrag.getState();
  if (!drag) return;
  const { grab } = drag;
  const shift = minus(levelled(position, grab.corners, LEVEL_REACH), grab.node.position);
  const pointer = plus(grab.pointer, minus(position, grab.node.position));
  const at = toWindow(pointer);
  const target =
    grab.cards.length > 0 ? targetOf({ grabbed: grab.node.id, cards: grab.cards, pointer, shift }, at) : undefined;
  const isSameTarget = target?.frame === drag.target?.frame && target?.edge === drag.target?.edge;
  const refusal = isSameTarget ? drag.refusal : target && refusalOf(() => target.drop(useDesigner.getState().sheet));
  useNodeDrag.setState({ drag: { grab, shift, at, target, refusal } });
  showDropTarget(refusal === undefined ? target : undefined);
}

function targetOf(carrying: Carrying, at: Point): Target | undefined {
  const { sheet } = useDesigner.getState();
  const scene = currentScene();
  const { grabbed, cards } = carrying;
  const edge = cards.length === 1 ? edgeAt(at, grabbed) : undefined;
  const isWired = bindingsOf(cardAt(sheet, grabbed)).length > 0;
  const gap = edge && isApart(edge, grabbed) && (edge.type === 'order' || !isWired) ? gapOfEdge(edge.id) : undefined;
  if (gap) return { edge: edge?.id, hint: 'Insert here', drop: (flow) => dropInGap(flow, grabbed, gap, isWired) };
  const frame = frameFor(carrying, scene);
  if (frame === undefined) return undefined;
  return { frame, hint: hintForFrame(sheet, frame), drop: (flow) => dropInFrame(flow, carrying, frame, scene) };
}

function letGo(): void {
  const { drag } = useNodeDrag.getState();
  useNodeDrag.setState({ drag: null });
  showDropTarget(undefined);
  if (drag?.target) applyRelocation(drag.target.drop);
  else if (drag && distance(drag.shift, ORIGIN) > 0) shiftNodes(drag.grab.keys, drag.shift);
}
