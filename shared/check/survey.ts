// Follows the shapes of a flow's values from card to card, and into the flows that it calls.
import { findCalledFlow, type Lineage, type StoredFlows } from '../flow/called-flows.ts';
import type { Flow, HelperFlow } from '../flow/flow.ts';
import { loopNames, type Outline, outlineOf, outlineOfHelper } from '../flow/outline.ts';
import type { Forms } from '../records/form.ts';
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import type { ScriptReader } from '../script/script.ts';
import { shapeOfSample, withSample } from '../types/sampled-shape.ts';
import { shapeOfSchema } from '../types/schema-shape.ts';
import { type Shape, type Shapes, UNKNOWN } from '../types/shape.ts';
import type { Analysis, CardShapes, FlowShapes, Samples } from './analysis.ts';
import { checkFrame, checkResult } from './check-frame.ts';
import type { Problem } from './problem.ts';
import type { Checked, Surroundings } from './surroundings.ts';

export interface CheckOptions {
  /** From `loadCalledFlows`. */
  readonly stored?: StoredFlows;
  readonly forms?: Forms;
  readonly limits?: Limits;
  readonly samples?: Samples;
  /** Gets the shapes of the flow, and of each call of another, where the analysis keeps only the last. */
  readonly onPass?: (shapes: FlowShapes) => void;
}

/** A Reduce goes over its frame until the memo has settled, and a called flow is gone over for each caller. */
const MOST_VISITS = 20_000;
const DEEPEST_CALL = 12;
/** A helper that nothing calls yet may be meant for any card. */
const EVERY_NAME = ['item', 'memo', 'key', 'value', 'error', 'index'];

/** @param readScript It is given, so that the designer can check a flow before it has loaded the script languages. */
export function surveyFlow(flow: Flow, readScript: ScriptReader, options: CheckOptions): Analysis {
  return new Survey(readScript, options).of(flow);
}

class Survey {
  private readonly cards = new Map<string, CardShapes>();
  private readonly frames = new Map<string, Shapes>();
  private readonly underWay = new Set<HelperFlow>();
  /** A called flow has one for each set of loop names that it is called with. */
  private readonly outlines = new Map<HelperFlow, Map<string, Outline>>();
  /** Calls that were not followed. Their flows are checked at the end, with nothing known of their values. */
  private readonly putOff = new Map<Outline, Lineage>();
  private visits = 0;

  constructor(
    private readonly readScript: ScriptReader,
    private readonly options: CheckOptions,
  ) {}

  of(flow: Flow): Analysis {
    const { input: seen, trigger } = this.options.samples ?? {};
    const schema = flow.input && shapeOfSchema(flow.input);
    const input = withSample(schema ?? UNKNOWN, seen && shapeOfSample(seen));
    const { result, problems } = this.pass([flow], outlineOf(flow), [
      input,
      withSample(UNKNOWN, trigger && shapeOfSample(trigger)),
    ]);
    const found = [...problems];
    for (const [outline, lineage] of this.putOff) found.push(...this.passBlindly(lineage, outline));
    for (const helper of flow.flows ?? []) {
      if (this.outlines.has(helper)) continue;
      const names = EVERY_NAME.with(0, helper.variant?._key || 'item');
      const idle = this.passBlindly([helper, flow], outlineOfHelper(helper, names));
      found.push(...idle.map((problem): Problem => ({ ...problem, severity: 'warning' })));
    }
    return { problems: distinct(found), result, cards: this.cards, frames: this.frames };
  }

  private passBlindly(lineage: Lineage, outline: Outline): readonly Problem[] {
    const [{ input }] = lineage;
    const values = outline.root.names.map(() => UNKNOWN).with(-1, input ? shapeOfSchema(input) : UNKNOWN);
    return this.pass(lineage, outline, values).problems;
  }

  private pass(lineage: Lineage, { root }: Outline, values: readonly Shape[]): Checked {
    const [flow] = lineage;
    const surroundings = this.surroundingsIn(lineage);
    this.underWay.add(flow);
    const checked = surroundings.checkFrame(root, values);
    this.underWay.delete(flow);
    this.options.onPass?.(surroundings);
    for (const [key, shapes] of surroundings.cards) this.cards.set(key, shapes);
    for (const [key, shapes] of surroundings.frames) this.frames.set(key, shapes);
    return flow.output ? checkResult(checked, flow.output, root) : checked;
  }

  private surroundingsIn(lineage: Lineage): Surroundings {
    const { stored = new Map(), limits = DEFAULT_LIMITS, samples, forms } = this.options;
    const surroundings: Surroundings = {
      cards: new Map(),
      frames: new Map(),
      limits,
      readScript: this.readScript,
      samples,
      forms,
      isTired: () => this.visits > MOST_VISITS,
      callableNames: () => [...lineage.flatMap(({ flows = [] }) => flows.map(({ name }) => name)), ...stored.keys()],
      findFlow: (name) => findCalledFlow(name, lineage, stored),
      checkFrame: (frame, values) => {
        this.visits += frame.cards.length;
        return checkFrame(frame, values, surroundings);
      },
      checkCalled: ({ lineage: called, values, input }, field, itemName) => {
        const [flow] = called;
        const outline = this.outlineOf(flow, loopNames(field, flow.variant?._key || itemName));
        if (!this.underWay.has(flow) && this.underWay.size < DEEPEST_CALL && !surroundings.isTired()) {
          return this.pass(called, outline, [...values, flow.input ? shapeOfSchema(flow.input, input) : input]);
        }
        if (!this.putOff.has(outline)) this.putOff.set(outline, called);
        return { result: flow.output ? shapeOfSchema(flow.output) : UNKNOWN, problems: [] };
      },
    };
    return surroundings;
  }

  private outlineOf(flow: HelperFlow, names: readonly string[]): Outline {
    const byNames = this.outlines.get(flow) ?? new Map<string, Outline>();
    const signature = JSON.stringify(names);
    const outline = byNames.get(signature) ?? outlineOfHelper(flow, names);
    this.outlines.set(flow, byNames.set(signature, outline));
    return outline;
  }
}

/** A mistake can be made twice in one field, and a called flow's is found for each caller. */
function distinct(problems: readonly Problem[]): readonly Problem[] {
  const byText = new Map<string, Problem>();
  for (const problem of problems) {
    const text = JSON.stringify([problem.key, problem.field, problem.message]);
    if (!byText.has(text)) byText.set(text, problem);
  }
  return [...byText.values()];
}
