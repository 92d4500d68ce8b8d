// One child flow of a card: its frame, or the flow that it calls by name and what is passed to that.
import type { FlowField } from '../cards/definition.ts';
import { readChildInput } from '../flow/input.ts';
import { namedCall } from '../flow/named-call.ts';
import { keyOf } from '../flow/outline.ts';
import { nearestName } from '../script/suggest.ts';
import { shapeOfSample } from '../types/sampled-shape.ts';
import { faultsAgainstSchema } from '../types/schema-shape.ts';
import { NUMBER, objectShape, type Shape, UNKNOWN } from '../types/shape.ts';
import { atSample } from '../types/shape-steps.ts';
import { checkInput } from './check-input.ts';
import { CardFindings } from './findings.ts';
import { useInstead, withValue } from './fixes.ts';
import type { Problem } from './problem.ts';
import type { Checked, Surroundings } from './surroundings.ts';

export class ChildCheck {
  /** A card may go over its child flow several times, and the last counts. */
  private last: Checked | undefined;

  /** @param inputs Gets the shapes of what is passed to a called flow. */
  constructor(
    private readonly name: string,
    private readonly field: FlowField,
    private readonly findings: CardFindings,
    private readonly surroundings: Surroundings,
    private readonly inputs: Map<string, Shape>,
  ) {}

  check(given: Readonly<Record<string, Shape>>): Shape {
    const { placed } = this.findings;
    const values = this.withSamples([
      ...this.field.names.map((name) => given[name] ?? UNKNOWN),
      ...(this.field.isLoop ? [NUMBER] : []),
    ]);
    const child = readChildInput(placed.card.inputs[this.name]);
    const own = new CardFindings(placed);
    const { result, problems } =
      child.form === 'named' ? this.checkCall(child.name, values, own) : this.checkInline(values, own);
    this.last = { result, problems: [...own.problems, ...problems] };
    return result;
  }

  problems(): readonly Problem[] {
    if (!this.last) this.check({});
    return this.last?.problems ?? [];
  }

  /** The run's values are of one item alone, so they are shown, and nothing is concluded from them. */
  private withSamples(values: readonly Shape[]): readonly Shape[] {
    const seen = this.surroundings.samples?.loopValuesOf(keyOf(this.findings.placed.key, this.name));
    const parts = seen ? [...shapeOfSample(seen).fields.values()] : [];
    if (parts.length !== values.length) return values;
    return values.map((shape, at) => {
      const sample = parts[at]?.sample;
      return { ...(sample ? atSample(shape, sample.preview, sample.path) : shape), sample };
    });
  }

  private checkInline(values: readonly Shape[], findings: CardFindings): Checked {
    const { name, field, surroundings } = this;
    const frame = findings.placed.frames.find(({ owner }) => owner?.field === name);
    const checked = frame && surroundings.checkFrame(frame, values);
    if (checked && (field.isOptional || frame.cards.length > 0)) return checked;
    findings.add({ field: name, message: `The child flow "${name}" has no cards. Add one to its frame.` });
    return { result: UNKNOWN, problems: [] };
  }

  private checkCall(flowName: string, values: readonly Shape[], findings: CardFindings): Checked {
    const { name, field, surroundings } = this;
    const { placed } = findings;
    const input = this.checkArguments(values, findings);
    const lineage = surroundings.findFlow(flowName);
    if (!lineage) {
      const nearest = nearestName(flowName, surroundings.callableNames());
      const message = `There is no flow named "${flowName}".${nearest ? ` Did you mean "${nearest}"?` : ''}`;
      const fix = nearest === undefined ? undefined : withValue(placed, name, nearest, useInstead(nearest));
      findings.add({ field: name, message, fix });
      return { result: UNKNOWN, problems: [] };
    }
    const [{ input: schema }] = lineage;
    for (const { top, ...fault } of schema ? faultsAgainstSchema(input, schema, 'input') : []) {
      findings.add({ field: top ?? name, ...fault });
    }
    return surroundings.checkCalled({ lineage, values, input }, field, placed.card.item);
  }

  private checkArguments(values: readonly Shape[], findings: CardFindings): Shape {
    const call = namedCall(findings.placed, this.name);
    if (!call) return UNKNOWN;
    const { frame } = call.viewpoint;
    this.surroundings.frames.set(frame.key, new Map(frame.names.map((name, at) => [name, values[at] ?? UNKNOWN])));
    const passed = call.arguments.map((argument) => {
      const { shape } = checkInput(argument, call.viewpoint, findings, this.surroundings);
      this.inputs.set(argument, shape);
      return [argument, shape] as const;
    });
    return objectShape(passed);
  }
}
