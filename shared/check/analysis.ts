// What the checker knows of a flow: its problems, and the shape of every value in it.
import { namesInScope, type Source, type Viewpoint } from '../flow/outline.ts';
import { objectShape, type Shape, type Shapes, UNKNOWN } from '../types/shape.ts';
import type { Sample } from '../types/specimen.ts';
import type { Problem } from './problem.ts';

/** The values that a test run has shown. Cards and frames go by their keys. */
export interface Samples {
  readonly input: Sample | undefined;
  readonly trigger?: Sample | undefined;
  outputsOf(card: string): Sample | undefined;
  loopValuesOf(frame: string): Sample | undefined;
}

export interface CardShapes {
  /** Of each input that the card has been given, as the card takes it. */
  readonly inputs: Shapes;
  /** An object of its outputs. */
  readonly outputs: Shape;
}

/** By key. A flow that is called from several places has the shapes of its last call. */
export interface FlowShapes {
  readonly cards: ReadonlyMap<string, CardShapes>;
  /** Of the names that each frame brings into scope. */
  readonly frames: ReadonlyMap<string, Shapes>;
}

export interface Analysis extends FlowShapes {
  readonly problems: readonly Problem[];
  readonly result: Shape;
}

export function shapeOfSource({ cards, frames }: FlowShapes, source: Source): Shape {
  if (source.kind === 'card') return cards.get(source.card.key)?.outputs ?? UNKNOWN;
  return frames.get(source.frame.key)?.get(source.name) ?? UNKNOWN;
}

/** `$`, as seen from a point: an object of the names in scope, the nearest first. */
export function shapeOfScope(shapes: FlowShapes, from: Viewpoint): Shape {
  return objectShape([...namesInScope(from)].map(([name, source]) => [name, shapeOfSource(shapes, source)] as const));
}
