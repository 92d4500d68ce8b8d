// The cards of one frame in their order, and the shape of its result.
import type { Frame, PlacedCard } from '../flow/outline.ts';
import type { HeaderSchema } from '../types/header-schema.ts';
import { faultsAgainstSchema, shapeOfSchema } from '../types/schema-shape.ts';
import { NOTHING, objectShape, type Shape, UNKNOWN } from '../types/shape.ts';
import { checkCard } from './check-card.ts';
import { CardFindings } from './findings.ts';
import type { Problem } from './problem.ts';
import type { Checked, Surroundings } from './surroundings.ts';

/** @param values The shapes of the frame's names, in their order. */
export function checkFrame(frame: Frame, values: readonly Shape[], surroundings: Surroundings): Checked {
  // Where an item is given the name of another value, the first of the two counts.
  const named = frame.names.map((name) => [name, values[frame.names.indexOf(name)] ?? UNKNOWN] as const);
  surroundings.frames.set(frame.key, new Map(named));

  const problems: Problem[] = [];
  let result = NOTHING;
  let ending: PlacedCard | undefined;
  for (const placed of frame.cards) {
    const findings = new CardFindings(placed);
    if (ending?.index === placed.index - 1) {
      const message = `This card never runs, because "${ending.card.id}" ends the flow before it.`;
      findings.add({ field: null, message, severity: 'warning' });
    }
    const { outputs, exit, inside } = checkCard(findings, surroundings);
    for (const problem of [...findings.problems, ...inside]) problems.push(problem);
    if (ending) continue;
    result = exit ?? (placed.definition ? resultOf(outputs) : UNKNOWN);
    if (exit) ending = placed;
  }
  return { result, problems };
}

export function resultOf({ fields }: Shape): Shape {
  const [only = NOTHING] = fields.values();
  return fields.size > 1 ? objectShape(fields) : only;
}

/** The card that gives a frame's result. */
export function giverOf({ cards }: Frame): PlacedCard | undefined {
  return cards.find(({ card }) => card.brick === 'control.return') ?? cards.at(-1);
}

/** Holds a flow's result to its output schema. A fault stands on the card that gives the result. */
export function checkResult({ result, problems }: Checked, schema: HeaderSchema, frame: Frame): Checked {
  const giver = giverOf(frame);
  const findings = giver && new CardFindings(giver);
  for (const { severity, top, message } of faultsAgainstSchema(result, schema, 'result')) {
    const isInput = top !== undefined && giver?.definition?.added && Object.hasOwn(giver.card.inputs, top);
    findings?.add({ field: isInput ? top : null, message, severity });
  }
  return { result: shapeOfSchema(schema, result), problems: [...problems, ...(findings?.problems ?? [])] };
}
