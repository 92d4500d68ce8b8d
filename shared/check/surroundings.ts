import type { FlowField } from '../cards/definition.ts';
import type { Lineage } from '../flow/called-flows.ts';
import type { Frame } from '../flow/outline.ts';
import type { Forms } from '../records/form.ts';
import type { Limits } from '../runtime/limits.ts';
import type { ScriptReader } from '../script/script.ts';
import type { Shape, Shapes } from '../types/shape.ts';
import type { CardShapes, FlowShapes, Samples } from './analysis.ts';
import type { Problem } from './problem.ts';

export interface Checked {
  readonly result: Shape;
  readonly problems: readonly Problem[];
}

export interface CalledFlow {
  readonly lineage: Lineage;
  /** In the order of the caller's field. */
  readonly values: readonly Shape[];
  readonly input: Shape;
}

/** One pass through one flow, as the checks of its cards see it. */
export interface Surroundings extends FlowShapes {
  readonly cards: Map<string, CardShapes>;
  readonly frames: Map<string, Shapes>;
  readonly limits: Limits;
  readonly readScript: ScriptReader;
  readonly forms: Forms | undefined;
  readonly samples: Samples | undefined;
  /** True once loops and calls have had the checker go over the same cards too often. */
  isTired(): boolean;
  /** Helpers first. */
  callableNames(): readonly string[];
  findFlow(name: string): Lineage | undefined;
  checkFrame(frame: Frame, values: readonly Shape[]): Checked;
  checkCalled(called: CalledFlow, field: FlowField, itemName: string | undefined): Checked;
}
