// Whether a card's `path` inputs, and outputs that are named by a path, lead anywhere.

import { fieldOf } from '../cards/catalogue.ts';
import type { PlacedCard } from '../flow/outline.ts';
import { inputOf } from '../flow/references.ts';
import { itemOf } from '../types/join.ts';
import { type Shape, type Shapes, UNKNOWN } from '../types/shape.ts';
import { faultOfPath, type StepFault } from '../types/shape-steps.ts';
import { formatPath, type Path, parsePath, pathIn } from '../values/path.ts';
import { isList, type Value } from '../values/value.ts';
import type { CardFindings } from './findings.ts';
import { useInstead, withValue } from './fixes.ts';

/** What a path leads into: an input, or each of its items if it is a list input. */
export function pathSubject({ definition }: PlacedCard, into: string, inputs: Shapes): Shape {
  const shape = inputs.get(into) ?? UNKNOWN;
  const field = fieldOf(definition, into);
  return field?.kind === 'value' && field.type.list ? itemOf(shape) : shape;
}

export function checkPaths(inputs: Shapes, findings: CardFindings): void {
  const { placed } = findings;
  const { card, definition } = placed;
  const faultIn = (into: string, written: Value): StepFault | undefined => {
    const field = fieldOf(definition, into);
    const subject = field?.kind === 'value' && field.type.list ? `Each item of "${into}"` : `Input "${into}"`;
    const path = constantPath(written);
    return path && faultOfPath(pathSubject(placed, into, inputs), path, subject);
  };

  for (const [name, field] of Object.entries(definition?.inputs ?? {})) {
    if (field.kind !== 'value' || field.pathInto === undefined || field.mayBeNew) continue;
    const input = inputOf(placed, name);
    if (input.form !== 'value') continue;
    const fault = faultIn(field.pathInto, input.value);
    if (!fault) continue;
    const { meant, ...rest } = fault;
    const fix =
      meant && withValue(placed, name, isList(input.value) ? meant : formatPath(meant), useInstead(formatPath(meant)));
    findings.add({ field: name, ...rest, fix });
  }

  const into = definition?.addedOutputs?.pathInto;
  if (into === undefined) return;
  for (const name of Object.keys(card.outputs ?? {})) {
    findings.rehearse(name, () => parsePath(name));
    const fault = faultIn(into, name);
    const to = fault?.meant && formatPath(fault.meant);
    const fix = to === undefined ? undefined : ({ kind: 'rename output', to, title: useInstead(to) } as const);
    if (fault) findings.add({ field: name, message: fault.message, severity: fault.severity, fix });
  }
}

/** `undefined` for one that is worked out in the run, or is malformed, which is reported elsewhere. */
export function constantPath(written: Value): Path | undefined {
  const isLiteral = (step: Value): step is string => typeof step === 'string' && !step.includes('{{');
  if (isList(written)) return written.every(isLiteral) ? written : undefined;
  return isLiteral(written) ? pathIn(written) : undefined;
}
