// Where a new card goes: its frame, its place in the order, and its position.
import { addCard, keyOfNewCard, type NewCard, type Slot } from '#shared/flow/edits/add.ts';
import { moveTo } from '#shared/flow/edits/move.ts';
import { frameAt } from '#shared/flow/edits/update.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { type Point, readLayout, startKey } from '#shared/flow/layout.ts';
import { outlineOf } from '#shared/flow/outline.ts';
import { CARD_GAP, CARD_WIDTH, TITLE_HEIGHT } from '../geometry/measures.ts';
import {
  centre,
  clearOf,
  contains,
  distance,
  levelled,
  minus,
  ORIGIN,
  overlap,
  type Rect,
  right,
} from '../geometry/rect.ts';
import { buildScene, type SceneView } from './build-scene.ts';
import { type Knowledge, rectsIn, type Scene } from './scene.ts';

export interface Landing extends Slot {
  /** The corner of the card on the canvas. Without one, it is placed automatically. */
  readonly corner?: Point;
}

/** A card is carried by the middle of its title. */
const GRIP: Point = { x: CARD_WIDTH / 2, y: TITLE_HEIGHT / 2 };
/** A card that is dropped this near to its automatic place takes it. */
const SNAP_DISTANCE = 48;

export function landingAt(point: Point, flow: Flow, scene: Scene, frameKey = frameKeyAt(point, scene)): Landing {
  const frame = scene.nodes.get(frameKey);
  if (frame?.type === 'frame' && (frame.data.isFolded || frame.data.vacancy)) return { frameKey };

  const cards = frameAt(flow, frameKey).cards;
  if (cards.length === 0 && contains(firstPlace(scene), point)) return { frameKey };
  const row = [startKey(frameKey), ...cards.map(({ key }) => key)].flatMap((key) => scene.rects.get(key) ?? []);
  const distances = row.map((rect) => distance(centre(rect), point));
  const nearest = distances.indexOf(Math.min(...distances));
  const neighbour = row[nearest];
  // Most rows begin with a start node, which is no card.
  const upToNeighbour = nearest + 1 - (row.length - cards.length);
  const index = neighbour && isBefore(point, neighbour) ? Math.max(upToNeighbour - 1, 0) : upToNeighbour;
  return { frameKey, index, corner: levelled(minus(point, GRIP), row, SNAP_DISTANCE) };
}

/** Where an empty flow asks for its first card. */
export function firstPlace({ rects }: Scene): Rect {
  const start = rects.get(startKey(''));
  const place = { x: start ? right(start) + CARD_GAP : 0, y: start?.y ?? 0, width: 300, height: 160 };
  return clearOf([...rects.values()], place, 'y', CARD_GAP);
}

/** The innermost frame under a point; the flow's own if there is none. */
export function frameKeyAt(point: Point, { nodes, rects }: Scene, counts = (_key: string): boolean => true): string {
  const isHit = ([key, rect]: [string, Rect]): boolean =>
    contains(rect, point) && nodes.get(key)?.type === 'frame' && counts(key);
  return [...rects].findLast(isHit)?.[0] ?? '';
}

/** Adds a card. It gets a position of its own only where automatic layout would put it somewhere else. */
export function land(flow: Flow, definition: NewCard, landing: Landing, view: SceneView, knowledge?: Knowledge): Flow {
  const key = keyOfNewCard(flow, definition, landing);
  const added = addCard(flow, definition, landing);
  const before = buildScene(flow, knowledge, view);
  const after = buildScene(added, knowledge, view);
  const automatic = after.nodes.get(key)?.position;
  const size = after.rects.get(key);
  const corner = landing.corner ?? besideMovedCard(added, key, before);
  if (!automatic || !size || !corner) return added;

  const wanted = { ...size, ...corner };
  const frameCorner = before.rects.get(landing.frameKey) ?? ORIGIN;
  const neighbours = [...before.nodes.values()].filter(({ parentId = '' }) => parentId === landing.frameKey);
  const isNear = distance(automatic, minus(corner, frameCorner)) < SNAP_DISTANCE;
  const { positions } = readLayout(flow);
  const covered = neighbours.filter(
    ({ id, type }) => type !== 'frame' && type !== 'note' && overlap(wanted, before.rects.get(id) ?? wanted),
  );
  // Dropped onto the row, it joins the row, whose cards make way.
  const isOnRow = covered.length > 0 && covered.every(({ id }) => !positions.has(id));
  if (isNear || isOnRow) return added;
  return moveTo(added, key, minus(clearOf(rectsIn(landing.frameKey, before), wanted, 'x', CARD_GAP), frameCorner));
}

/** A card that follows one which the user placed belongs beside it, and not in the automatic row. */
function besideMovedCard(flow: Flow, key: string, { rects }: Scene): Point | undefined {
  const placed = outlineOf(flow).cards.get(key);
  const previous = placed?.frame.cards[placed.index - 1];
  const rect = previous && readLayout(flow).positions.has(previous.key) ? rects.get(previous.key) : undefined;
  return rect && { x: right(rect) + CARD_GAP, y: rect.y };
}

/** Left of a node, or straight above it. */
function isBefore(point: Point, rect: Rect): boolean {
  const isInColumn = point.x >= rect.x && point.x <= right(rect);
  return isInColumn && !contains(rect, point) ? point.y < rect.y : point.x < centre(rect).x;
}
