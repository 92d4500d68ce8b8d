// The open flow, drawn: cards, frames and wires.
import 'reactflow/dist/base.css';
import './canvas.css';
import { clsx } from 'clsx';
import { type ReactElement, useMemo } from 'react';
import { Background, type EdgeMouseHandler, type NodeMouseHandler, type OnNodeDrag, ReactFlow } from 'reactflow';
import { useDesigner } from '../state/designer-store.ts';
import { MANY_CARDS, useScene } from './canvas-store.ts';
import { EmptyHint } from './EmptyHint.tsx';
import { DraggedWire } from './edges/DraggedWire.tsx';
import { OrderArrow } from './edges/OrderArrow.tsx';
import { Tie } from './edges/Tie.tsx';
import { Wire } from './edges/Wire.tsx';
import { LEAST_ZOOM, MOST_ZOOM } from './geometry/viewport.ts';
import { KEYS_HELP, onCanvasKey } from './keys.ts';
import { CardView } from './nodes/CardView.tsx';
import { FrameView } from './nodes/FrameView.tsx';
import { memoNode } from './nodes/memo-node.ts';
import { TerminalView } from './nodes/TerminalView.tsx';
import { SelectionStatus } from './SelectionStatus.tsx';
import type { SceneEdge, SceneNode } from './scene/scene.ts';
import { selectNode, selectNothing, selectWire } from './selection.ts';
import { useCamera } from './use-camera.ts';
import { useCardDrop } from './use-card-drop.ts';
import { useClipboard } from './use-clipboard.ts';
import { useNodeDrag } from './use-node-drag.ts';
import { dropWire, startWire } from './wiring/drag.ts';
import { WireTip } from './wiring/WireTip.tsx';
import { ZoomControls } from './ZoomControls.tsx';

const NODE_TYPES = { card: memoNode(CardView), terminal: memoNode(TerminalView), frame: memoNode(FrameView) };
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

const onNodeClick: NodeMouseHandler<SceneNode> = (_event, node) => selectNode(node);
const onNodeDragStart: OnNodeDrag<SceneNode> = (_event, node) => selectNode(node);
const onEdgeClick: EdgeMouseHandler<SceneEdge> = (_event, edge) => selectWire(edge.id);

export function Canvas(): ReactElement {
  const scene = useScene();
  const readOnly = useDesigner((state) => state.readOnly);
  const { nodes, onNodesChange } = useNodeDrag(scene);
  const edges = useMemo(() => [...scene.edges.values()], [scene.edges]);
  const isAimed = useCamera();
  const dropHandlers = useCardDrop();
  useClipboard();

  return (
    <ReactFlow<SceneNode, SceneEdge>
      aria-label="Canvas"
      aria-description={KEYS_HELP}
      tabIndex={0}
      className={clsx('flow-canvas', !isAimed && 'opacity-0')}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      zIndexMode="manual"
      onlyRenderVisibleElements={nodes.length > MANY_CARDS}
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
      onNodesChange={onNodesChange}
      onNodeClick={onNodeClick}
      onNodeDragStart={onNodeDragStart}
      onEdgeClick={onEdgeClick}
      onPaneClick={selectNothing}
      onConnectStart={startWire}
      onConnectEnd={dropWire}
      onKeyDown={onCanvasKey}
      {...OWN_SELECTION_AND_KEYS}
      {...dropHandlers}
    >
      <Background gap={20} size={1.8} color="var(--color-line-strong)" bgColor="var(--color-canvas)" />
      <EmptyHint />
      <ZoomControls />
      <SelectionStatus />
      <WireTip />
    </ReactFlow>
  );
}
