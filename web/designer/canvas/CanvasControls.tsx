// The buttons in the corner of the canvas, and the commands that need to know the view.
import { clsx } from 'clsx';
import {
  ChevronsDownUp,
  ChevronsUpDown,
  MapIcon,
  Maximize,
  Minus,
  Plus,
  SquareDashedMousePointer,
  StickyNote,
} from 'lucide-react';
import { memo, type ReactElement, useCallback, useMemo } from 'react';
import { Panel, useReactFlow, useStore, useStoreApi } from 'reactflow';
import { type Command, useCommands } from '../../commands/commands.ts';
import { IconButton } from '../../ui/Button.tsx';
import { useDesigner } from '../state/designer-store.ts';
import { foldAll } from './actions.ts';
import { useCanvas, useScene } from './canvas-store.ts';
import { isEditable, onCanvas } from './commands.ts';
import { centre } from './geometry/rect.ts';
import { LEAST_ZOOM, MOST_ZOOM, visibleRect } from './geometry/viewport.ts';
import { toggleMinimap, useHasMinimap } from './minimap-choice.ts';
import { addNewNote } from './notes.ts';
import { GLIDE, useFitView } from './use-camera.ts';

const BAR = 'pointer-events-auto flex rounded-lg border border-line bg-surface shadow-sm';
const TOGGLE = 'aria-pressed:bg-accent-soft aria-pressed:text-accent-strong';

export const CanvasControls = memo(function CanvasControls(): ReactElement {
  return (
    <Panel position="bottom-left" className="pointer-events-none flex flex-col items-start gap-2">
      <Tools />
      <Zoom />
    </Panel>
  );
});

function Zoom(): ReactElement {
  const { zoomIn, zoomOut, zoomTo } = useReactFlow();
  const fit = useFitView();
  const zoom = useStore(({ transform }) => transform[2]);
  const commands = useMemo(
    (): readonly Command[] =>
      onCanvas('View', [
        { title: 'Zoom in', keys: ['+', '='], run: () => zoomIn(GLIDE) },
        { title: 'Zoom out', keys: ['-'], run: () => zoomOut(GLIDE) },
        { title: 'Zoom to 100%', keys: ['0'], run: () => zoomTo(1, GLIDE) },
        { title: 'Show the whole flow', keys: ['1'], run: () => fit(LEAST_ZOOM, GLIDE) },
      ]),
    [zoomIn, zoomOut, zoomTo, fit],
  );
  useCommands(commands);
  return (
    <div role="toolbar" aria-label="Zoom" className={BAR}>
      <IconButton icon={Minus} label="Zoom out" disabled={zoom <= LEAST_ZOOM} onClick={() => zoomOut(GLIDE)} />
      <button
        type="button"
        title="Zoom to 100%"
        className="w-10 rounded-md text-2xs text-muted tabular-nums hover:bg-sunken hover:text-ink"
        onClick={() => zoomTo(1, GLIDE)}
      >
        {Math.round(zoom * 100)}%
      </button>
      <IconButton icon={Plus} label="Zoom in" disabled={zoom >= MOST_ZOOM} onClick={() => zoomIn(GLIDE)} />
      <IconButton icon={Maximize} label="Show the whole flow" onClick={() => fit(LEAST_ZOOM, GLIDE)} />
    </div>
  );
}

function Tools(): ReactElement {
  const store = useStoreApi();
  const readOnly = useDesigner((state) => state.readOnly);
  const isBoxing = useCanvas((state) => state.isBoxing);
  const frames = [...useScene().nodes.values()].filter((node) => node.type === 'frame');
  const isAllFolded = frames.length > 0 && frames.every(({ data }) => data.isFolded);
  const addNote = useCallback(() => addNewNote(centre(visibleRect(store.getState()))), [store]);
  useCommands(
    useMemo(
      () => onCanvas('Cards', [{ title: 'Add a note', keys: ['N'], isAvailable: isEditable, run: addNote }]),
      [addNote],
    ),
  );
  return (
    <div role="toolbar" aria-label="Canvas tools" aria-orientation="vertical" className={clsx(BAR, 'flex-col')}>
      <IconButton
        icon={SquareDashedMousePointer}
        label="Select with a box"
        title="Select with a box (Shift+drag)"
        aria-pressed={isBoxing}
        className={TOGGLE}
        onClick={() => useCanvas.setState({ isBoxing: !isBoxing })}
      />
      <IconButton icon={StickyNote} label="Add a note" title="Add a note (N)" disabled={readOnly} onClick={addNote} />
      <IconButton
        icon={isAllFolded ? ChevronsUpDown : ChevronsDownUp}
        label={isAllFolded ? 'Unfold all frames' : 'Fold all frames'}
        disabled={frames.length === 0}
        onClick={() => foldAll(!isAllFolded)}
      />
      <IconButton
        icon={MapIcon}
        label="Show the minimap"
        aria-pressed={useHasMinimap()}
        className={TOGGLE}
        onClick={toggleMinimap}
      />
    </div>
  );
}
