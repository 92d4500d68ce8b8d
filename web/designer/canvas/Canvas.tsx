// The open flow, drawn: cards, frames and wires.
import 'reactflow/dist/base.css';
import './canvas.css';
import { clsx } from 'clsx';
import { type MouseEvent, type ReactElement, useCallback } from 'react';
import {
  Background,
  type EdgeMouseHandler,
  type NodeMouseHandler,
  type OnConnectEnd,
  ReactFlow,
  useReactFlow,
} from 'reactflow';
import { useCommands, useKeyNotes } from '../../commands/commands.ts';
import { useDesigner } from '../state/designer-store.ts';
import { CanvasControls } from './CanvasControls.tsx';
import { MANY_CARDS, useCanvas, useScene } from './canvas-store.ts';
import { DropTip } from './carrying/DropTip.tsx';
import { useCardDrop } from './carrying/use-card-drop.ts';
import { useDraggedNodes, useDragHandlers } from './carrying/use-node-drag.ts';
import { CANVAS_COMMANDS, CANVAS_KEY_NOTES } from './commands.ts';
import { EmptyHint } from './EmptyHint.tsx';
import { DraggedWire } from './edges/DraggedWire.tsx';
import { OrderArrow } from './edges/OrderArrow.tsx';
import { Tie } from './edges/Tie.tsx';
import { Wire } from './edges/Wire.tsx';
import { LEAST_ZOOM, MOST_ZOOM } from './geometry/viewport.ts';
import { KEYS_HELP, onCanvasKey } from './keys.ts';
import { Minimap } from './Minimap.tsx';
import { useHasMinimap } from './minimap-choice.ts';
import { CardView } from './nodes/CardView.tsx';
import { FrameView } from './nodes/FrameView.tsx';
import { memoNode } from './nodes/memo-node.ts';
import { NoteView } from './nodes/NoteView.tsx';
import { TerminalView } from './nodes/TerminalView.tsx';
import { startWriting } from './notes.ts';
import { askForCard } from './picking/ask-card.ts';
import { BACKGROUND, SelectionBox, useBoxStart } from './SelectionBox.tsx';
import { SelectionStatus } from './SelectionStatus.tsx';
import { landingAt } from './scene/landing.ts';
import type { SceneEdge, SceneNode } from './scene/scene.ts';
import { addsToSelection, selectNode, selectNothing, selectWire, toggleSelected } from './selection.ts';
import { useCamera } from './use-camera.ts';
import { useNearby } from './use-nearby.ts';
import { dropWire, startWire } from './wiring/drag.ts';
import { WireTip } from './wiring/WireTip.tsx';

const NODE_TYPES = {
  card: memoNode(CardView),
  terminal: memoNode(TerminalView),
  frame: memoNode(FrameView),
  note: memoNode(NoteView),
};
const EDGE_TYPES = { wire: Wire, order: OrderArrow, tie: Tie };

/** Selection and keys are the designer's. React Flow's own listen on the whole page, and would take keys from editors. */
const OWN_SELECTION_AND_KEYS = {
  elementsSelectable: false,
  nodesFocusable: false,
  edgesFocusable: false,
  disableKeyboardA11y: true,
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: null,
  panActivationKeyCode: null,
  zoomActivationKeyCode: null,
};

const onNodeClick: NodeMouseHandler<SceneNode> = (event, node) => {
  if (addsToSelection(event)) toggleSelected(node.id);
  else if (useCanvas.getState().writing !== node.id) selectNode(node);
};
const onNodeDoubleClick: NodeMouseHandler<SceneNode> = (_event, node) => {
  if (node.type === 'note') startWriting(node.id);
};
const onEdgeClick: EdgeMouseHandler<SceneEdge> = (_event, edge) => {
  if (edge.type === 'wire') selectWire(edge.id);
};

function onPaneClick(event: MouseEvent): void {
  if (!addsToSelection(event)) selectNothing();
}

/** Made once, so that a drag renders none of them again. */
const OVERLAYS = (
  <>
    <Background gap={20} size={1.8} color="var(--color-line-strong)" bgColor="var(--color-canvas)" />
    <EmptyHint />
    <SelectionBox />
    <CanvasControls />
    <SelectionStatus />
    <WireTip />
    <DropTip />
  </>
);

export function Canvas(): ReactElement {
  const scene = useScene();
  const readOnly = useDesigner((state) => state.readOnly);
  const isBoxing = useCanvas((state) => state.isBoxing);
  const { screenToFlowPosition } = useReactFlow();
  const { nodes: resting, edges } = useNearby(scene);
  const nodes = useDraggedNodes(resting);
  const isAimed = useCamera();
  const hasMinimap = useHasMinimap();
  const dragHandlers = useDragHandlers();
  const dropHandlers = useCardDrop();
  const startBox = useBoxStart();

  useCommands(CANVAS_COMMANDS);
  useKeyNotes(CANVAS_KEY_NOTES);

  const onConnectEnd = useCallback<OnConnectEnd>(
    (event, connection) => dropWire(event, connection, screenToFlowPosition),
    [screenToFlowPosition],
  );
  function onDoubleClick({ target, clientX: x, clientY: y }: MouseEvent): void {
    if (readOnly || !(target instanceof Element && target.matches(BACKGROUND))) return;
    askForCard({
      at: { x, y },
      landing: landingAt(screenToFlowPosition({ x, y }), useDesigner.getState().sheet, scene),
    });
  }

  return (
    <ReactFlow<SceneNode, SceneEdge>
      aria-label="Canvas"
      aria-description={KEYS_HELP}
      tabIndex={0}
      className={clsx('flow-canvas', !isAimed && 'opacity-0', isBoxing && 'boxing')}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      zIndexMode="manual"
      onlyRenderVisibleElements={scene.nodes.size > MANY_CARDS}
      minZoom={LEAST_ZOOM}
      maxZoom={MOST_ZOOM}
      panOnScroll
      zoomOnDoubleClick={false}
      nodesDraggable={!readOnly}
      nodesConnectable={!readOnly}
      nodeDragThreshold={3}
      nodeClickDistance={3}
      connectOnClick={false}
      connectionLineComponent={DraggedWire}
      onNodeClick={onNodeClick}
      onNodeDoubleClick={onNodeDoubleClick}
      onEdgeClick={onEdgeClick}
      onPaneClick={onPaneClick}
      onDoubleClick={onDoubleClick}
      onMouseDownCapture={startBox}
      onConnectStart={startWire}
      onConnectEnd={onConnectEnd}
      onKeyDown={onCanvasKey}
      {...OWN_SELECTION_AND_KEYS}
      {...dragHandlers}
      {...dropHandlers}
    >
      {OVERLAYS}
      {hasMinimap && <Minimap />}
    </ReactFlow>
  );
}
