// The nodes of a flow, laid out from the innermost frame outwards, since a frame is as large as its content.

import { Position } from 'reactflow';
import { type Problem, worstOf } from '#shared/check/problem.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { type Layout, RESULT_KEY, startKey } from '#shared/flow/layout.ts';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { type Frame, fieldOfFrame, outlineOf, type PlacedCard } from '#shared/flow/outline.ts';
import { sameContent } from '#shared/values/compare.ts';
import { titleOf } from '../../state/action.ts';
import { arrange, type RowBox } from '../geometry/arrange.ts';
import {
  CARD_WIDTH,
  FOLDED_FRAME,
  FRAME_INSET,
  FRAME_PADDING,
  FRAME_TITLE_HEIGHT,
  START_WIDTH,
  VACANCY,
} from '../geometry/measures.ts';
import { bottom, bounds, ORIGIN, type Rect, right, type Size } from '../geometry/rect.ts';
import { cardRows } from './card-rows.ts';
import { ABOVE, BEFORE, handleAt, handlesOf, heightOf, type Row } from './rows.ts';
import {
  type CardNode,
  type FrameNode,
  type Knowledge,
  LAYERS,
  type SceneNode,
  type TerminalData,
  type TerminalNode,
} from './scene.ts';
import { inputRows, loopRows, resultRows } from './schema-rows.ts';
import type { WiredOutputs } from './seldom-used.ts';

export interface NodeSources extends Knowledge {
  readonly flow: Flow;
  readonly layout: Layout;
  /** These two by the key of the card. */
  readonly problems: ReadonlyMap<string, readonly Problem[]>;
  readonly wiredOutputs: ReadonlyMap<string, WiredOutputs>;
  readonly openCards: ReadonlySet<string>;
  /** The flow as it was when the run on show began. */
  readonly ranFlow: Flow | null;
}

/** A node that has its size and awaits its position, with the nodes that are already laid out inside it. */
interface Part {
  readonly node: SceneNode & Size;
  readonly frames?: readonly Part[];
  readonly content?: readonly SceneNode[];
}

const VACANCY_KEY = '#vacancy';
const NO_OUTPUTS: WiredOutputs = new Map();

export function buildNodes(sources: NodeSources): readonly SceneNode[] {
  const { input, output } = sources.flow;
  const { root } = outlineOf(sources.flow);
  const row = [
    terminal(startKey(root.key), 'Flow input', {
      role: 'input',
      frameKey: root.key,
      name: 'the input',
      rows: inputRows(root, input, sources.analysis.frames.get(root.key)),
    }),
    ...root.cards.map((placed) => cardPart(placed, sources)),
  ];
  if (output) {
    row.push(
      terminal(RESULT_KEY, 'Flow result', {
        role: 'result',
        frameKey: root.key,
        name: 'the result',
        rows: resultRows(output),
      }),
    );
  }
  return placeParts(row, root, sources.layout).nodes;
}

function placeParts(
  row: readonly Part[],
  frame: Frame,
  { positions }: Layout,
): { nodes: SceneNode[]; places: ReadonlyMap<string, Rect> } {
  const boxOf = ({ node: { id, width, height }, frames = [] }: Part): RowBox => ({
    key: id,
    width,
    height,
    position: positions.get(id),
    frames: frames.map(boxOf),
  });
  const vacancy = frame.owner && frame.cards.length === 0 ? [{ key: VACANCY_KEY, ...VACANCY, frames: [] }] : [];
  const places = arrange([...row.map(boxOf), ...vacancy], frame.owner && FRAME_INSET);
  const nesting = frame.owner && { parentId: frame.key };
  const nodesOf = ({ node, frames = [], content = [] }: Part): SceneNode[] => {
    const { x, y } = places.get(node.id) ?? ORIGIN;
    return [{ ...node, ...nesting, position: { x, y } }, ...content, ...frames.flatMap(nodesOf)];
  };
  return { nodes: row.flatMap(nodesOf), places };
}

function cardPart(placed: PlacedCard, sources: NodeSources): Part {
  const { card, key, number } = placed;
  const problems = sources.problems.get(key) ?? [];
  const wired = sources.wiredOutputs.get(key) ?? NO_OUTPUTS;
  const rows = cardRows(placed, {
    problems,
    wired,
    shapes: sources.analysis.cards.get(key),
    called: sources.calledSchemaOf(placed),
    isOpen: sources.openCards.has(key),
  });
  const node: CardNode & Size = {
    ...withRows(key, `Card ${card.id}`, CARD_WIDTH, rows),
    type: 'card',
    data: {
      id: card.id,
      brick: card.brick,
      title: titleOf(placed),
      number,
      rows,
      problems,
      isStale: sources.ranFlow !== null && !sameContent(findPlaced(sources.ranFlow, key)?.card, card),
    },
  };
  return { node, frames: placed.frames.map((child) => framePart(child, card.id, sources)) };
}

function framePart(frame: Frame, ownerId: string, sources: NodeSources): Part {
  const isFolded = sources.layout.folded.has(frame.key);
  const { isLoop = true, title = `For each ${frame.names[0]}`, help = '' } = fieldOfFrame(frame) ?? {};
  const content = isFolded ? undefined : frameContent(frame, ownerId, isLoop, sources);
  const size = content ? sizeAround([...content.places.values()]) : FOLDED_FRAME;
  const hidden = isFolded ? sources.analysis.problems.filter(({ key }) => key.startsWith(`${frame.key}/`)) : [];
  const node: FrameNode & Size = {
    id: frame.key,
    type: 'frame',
    ariaLabel: isLoop ? `Frame of ${ownerId}` : `Frame "${title}" of ${ownerId}`,
    ariaRole: 'group',
    position: ORIGIN,
    ...size,
    measured: size,
    zIndex: LAYERS.frame,
    handles: [
      handleAt(ABOVE, Position.Top, size.width / 2, 0),
      handleAt(BEFORE, Position.Left, 0, FRAME_TITLE_HEIGHT / 2),
    ],
    data: {
      title,
      isLoop,
      hint: isLoop ? 'It runs once for each item' : help,
      ownerId,
      cardCount: frame.cards.length,
      isFolded,
      vacancy: content?.places.get(VACANCY_KEY),
      hiddenProblem: worstOf(hidden)?.severity,
    },
  };
  return { node, content: content?.nodes };
}

function frameContent(
  frame: Frame,
  ownerId: string,
  isLoop: boolean,
  sources: NodeSources,
): ReturnType<typeof placeParts> {
  const role = isLoop ? 'each' : 'caught';
  const rows = loopRows(frame, sources.analysis.frames.get(frame.key));
  const data: TerminalData = { role, frameKey: frame.key, name: `${role} in ${ownerId}`, rows };
  const start = terminal(startKey(frame.key), `${isLoop ? 'Loop values' : 'Failure'} of ${ownerId}`, data);
  const cards = frame.cards.map((placed) => cardPart(placed, sources));
  return placeParts(rows.length > 0 ? [start, ...cards] : cards, frame, sources.layout);
}

function sizeAround(rects: readonly Rect[]): Size {
  const content = bounds(rects);
  return {
    width: right(content) + FRAME_PADDING,
    height: bottom(content) + FRAME_PADDING,
  };
}

function terminal(id: string, label: string, data: TerminalData): Part {
  const hasHeaders = data.rows.some((row) => row.kind === 'port' && row.isHeader);
  const node: TerminalNode & Size = {
    ...withRows(id, label, hasHeaders ? CARD_WIDTH : START_WIDTH, data.rows),
    type: 'terminal',
    data,
  };
  return { node };
}

function withRows(
  id: string,
  ariaLabel: string,
  width: number,
  rows: readonly Row[],
): Omit<SceneNode, 'type' | 'data'> & Size {
  const size = { width, height: heightOf(rows) };
  return {
    id,
    ariaLabel,
    ariaRole: 'group',
    position: ORIGIN,
    ...size,
    measured: size,
    zIndex: LAYERS.card,
    handles: handlesOf(rows, size),
  };
}
