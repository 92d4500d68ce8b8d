// A flow with the checker's shapes, sheet by sheet.
import type { FlowShapes } from '../../../check/analysis.ts';
import { analyseFlow } from '../../../check/check-flow.ts';
import { hasKeys, type Shape } from '../../../types/shape.ts';
import type { Flow } from '../../flow.ts';
import { openHelper } from '../../open-helper.ts';
import { outlineOf } from '../../outline.ts';

export interface Sheet {
  /** `undefined` for the flow itself. */
  readonly helper: string | undefined;
  readonly flow: Flow;
  /** A helper has one for each call. */
  readonly passes: readonly FlowShapes[];
}

export interface Survey {
  readonly sheets: readonly Sheet[];
  readonly result: Shape;
}

export interface Marking {
  /** What the key is called for the time being. */
  readonly mark: string;
  readonly from: string;
  readonly to: string;
}

/** Some holder has the marked key, and none could have another of the old name. */
export function isCertain(holders: readonly Shape[], { mark, from }: Omit<Marking, 'to'>): boolean {
  const mayHaveOld = (shape: Shape): boolean =>
    shape.kind === '*' || (hasKeys(shape) && (shape.fields.has(from) || (shape.item?.kind ?? 'null') !== 'null'));
  return holders.some(({ fields }) => fields.has(mark)) && !holders.some(mayHaveOld);
}

export function sheetNames({ flows = [] }: Flow): readonly (string | undefined)[] {
  return [undefined, ...flows.map(({ name }) => name)];
}

export function surveyOf(whole: Flow): Survey {
  const all: FlowShapes[] = [];
  const { result } = analyseFlow(whole, { onPass: (shapes) => all.push(shapes) });
  const sheets = sheetNames(whole).map((helper) => {
    const flow = openHelper(whole, helper) ?? whole;
    return { helper, flow, passes: all.filter(({ frames }) => frames.has(outlineOf(flow).root.key)) };
  });
  return { sheets, result };
}

/** Gives a test of whether a shape, or any part of it, is an object with all these keys. */
export function holding(...keys: readonly string[]): (shape: Shape) => boolean {
  const known = new Map<Shape, boolean>();
  const holds = (shape: Shape): boolean => {
    const { fields, item } = shape;
    const found =
      known.get(shape) ??
      ((hasKeys(shape) && keys.every((key) => fields.has(key))) ||
        [...fields.values(), ...(item ? [item] : [])].some(holds));
    known.set(shape, found);
    return found;
  };
  return holds;
}
