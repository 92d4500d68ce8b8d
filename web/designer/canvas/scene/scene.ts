// The scene is what React Flow draws. It is derived from the flow, and never edited.

import type { Edge, Node } from 'reactflow';
import type { Analysis } from '#shared/check/analysis.ts';
import type { Problem } from '#shared/check/problem.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { FieldType } from '#shared/types/field-type.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import type { Path } from '#shared/values/path.ts';
import type { Detour } from '../geometry/detour.ts';
import type { Rect } from '../geometry/rect.ts';
import type { Row } from './rows.ts';

/** The part of a run that holds the values of a node's ports. */
export type Sampled = { readonly of: 'loop'; readonly key: string } | { readonly of: 'input' | 'result' };

/** What is known of a flow beside its cards. */
export interface Knowledge {
  readonly analysis: Analysis;
  /** The input schema of the flow that a card calls by name. */
  calledSchemaOf(placed: PlacedCard): HeaderSchema | undefined;
}

export type CardData = {
  readonly id: string;
  readonly brick: string;
  readonly title: string;
  readonly number: string;
  readonly rows: readonly Row[];
  readonly problems: readonly Problem[];
  /** It has been edited since the run on show. */
  readonly isStale: boolean;
};

export type TerminalData = {
  readonly role: 'input' | 'result' | 'each' | 'caught';
  readonly frameKey: string;
  /** How the names of its ports refer to it. */
  readonly name: string;
  readonly rows: readonly Row[];
};

export type FrameData = {
  readonly title: string;
  readonly ownerId: string;
  readonly isLoop: boolean;
  /** When its cards run. */
  readonly hint: string;
  readonly cardCount: number;
  readonly isFolded: boolean;
  /** Where its first card will go, while it has none. */
  readonly vacancy: Rect | undefined;
  /** The worst problem of the cards that its fold hides. */
  readonly hiddenProblem: Problem['severity'] | undefined;
};

export type WireData = {
  /** The card and the input that hold the reference. */
  readonly key: string;
  readonly place: Path;
  readonly isLone: boolean;
  /** Of what it carries. */
  readonly type: FieldType;
  /** Of the problem that it causes. */
  readonly severity: Problem['severity'] | undefined;
  readonly detour: Detour | undefined;
};

export type CardNode = Node<CardData, 'card'>;
export type TerminalNode = Node<TerminalData, 'terminal'>;
export type FrameNode = Node<FrameData, 'frame'>;
export type NoteNode = Node<{ readonly text: string }, 'note'>;
export type SceneNode = CardNode | TerminalNode | FrameNode | NoteNode;

export type WireEdge = Edge<WireData, 'wire'>;
export type OrderEdge = Edge<Record<string, never>, 'order'>;
export type TieEdge = Edge<{ readonly frameWidth: number }, 'tie'>;
export type SceneEdge = WireEdge | OrderEdge | TieEdge;

export interface PlacedNodes {
  /** By the key of the card, frame or terminal; each frame before its content. */
  readonly nodes: ReadonlyMap<string, SceneNode>;
  /** Where each node is on the canvas. Its own position counts from its frame. */
  readonly rects: ReadonlyMap<string, Rect>;
}

export interface Scene extends PlacedNodes {
  readonly edges: ReadonlyMap<string, SceneEdge>;
}

/** Frames lie lowest, each one above the frame that holds it. */
export const LAYERS = { frame: 0, note: 400, edge: 500, card: 1000, above: 1100 };

export function rowsOf(node: SceneNode | undefined): readonly Row[] {
  return node?.type === 'card' || node?.type === 'terminal' ? node.data.rows : [];
}

/** Of the nodes that lie directly in a frame or, for the empty key, on the canvas. */
export function rectsIn(frameKey: string, { nodes, rects }: PlacedNodes): readonly Rect[] {
  return [...nodes.values()].flatMap(({ id, parentId = '' }) => (parentId === frameKey ? (rects.get(id) ?? []) : []));
}

/** A run does not tell of a helper's input and result. */
export function sampledBy({ role, frameKey }: TerminalData): Sampled | undefined {
  if (role === 'each' || role === 'caught') return { of: 'loop', key: frameKey };
  return frameKey === '' ? { of: role } : undefined;
}
