// One card: the problems in it, and the shapes of its outputs.
import { fieldOf } from '../cards/catalogue.ts';
import { type CardCheck, type CardDefinition, Exit, type Field } from '../cards/definition.ts';
import { declaredType } from '../flow/input.ts';
import { namedCall } from '../flow/named-call.ts';
import { givenInputs } from '../flow/references.ts';
import { fitted, misfitOf } from '../types/fit.ts';
import { join } from '../types/join.ts';
import { shapeOfSample, withSample } from '../types/sampled-shape.ts';
import {
  describeShape,
  describeType,
  objectShape,
  type Shape,
  severityOf,
  shapeOfType,
  UNKNOWN,
} from '../types/shape.ts';
import { getKey } from '../values/value.ts';
import { ChildCheck } from './check-child.ts';
import { checkInput, checkScript } from './check-input.ts';
import { checkNames } from './check-names.ts';
import { checkPaths } from './check-paths.ts';
import type { CardFindings } from './findings.ts';
import { withRespelling } from './fixes.ts';
import type { Problem } from './problem.ts';
import type { Surroundings } from './surroundings.ts';

export interface CheckedCard {
  readonly outputs: Shape;
  /** The result, for a card that ends its flow. */
  readonly exit?: Shape;
  /** The problems of the cards in its child flows. */
  readonly inside: readonly Problem[];
}

const MOST_ROUNDS_TO_SETTLE = 4;

export function checkCard(findings: CardFindings, surroundings: Surroundings): CheckedCard {
  const { placed } = findings;
  const { definition, key } = placed;
  const inputs = new Map<string, Shape>();
  checkNames(findings, surroundings);
  if (!definition) {
    surroundings.cards.set(key, { inputs, outputs: UNKNOWN });
    return { outputs: UNKNOWN, inside: [] };
  }

  const children: ChildCheck[] = [];
  function foresee(name: string, field: Field): unknown {
    if (field.kind === 'script') return checkScript(name, findings, surroundings);
    if (field.kind === 'flow') {
      const child = new ChildCheck(name, field, findings, surroundings, inputs);
      children.push(child);
      return child.check.bind(child);
    }
    const foreseen = checkInput(name, placed, findings, surroundings);
    inputs.set(name, foreseen.shape);
    return foreseen;
  }
  const foresights = Object.entries(definition.inputs).map(([name, field]) => [name, foresee(name, field)]);
  const addedNames = namedCall(placed) ? [] : givenInputs(placed).filter((name) => !fieldOf(definition, name));
  const added = new Map(addedNames.map((name) => [name, checkInput(name, placed, findings, surroundings).shape]));
  for (const [name, shape] of added) inputs.set(name, shape);
  checkPaths(inputs, findings);

  const check: CardCheck = {
    added,
    forms: surroundings.forms,
    error(field, message, restsOn, respelling): void {
      const fix = field !== null && respelling ? withRespelling(placed, field, respelling) : undefined;
      findings.add({ field, message, severity: severityOf(restsOn), fix });
    },
    warn: (field, message) => findings.add({ field, message, severity: 'warning' }),
    settle: (start, step) => settle(start, step, surroundings),
  };
  const inferred = definition.infer?.(Object.fromEntries(foresights), check) ?? {};
  const outputs = outputsOf(definition, inferred instanceof Exit ? {} : inferred, findings, surroundings);
  surroundings.cards.set(key, { inputs, outputs });
  const inside = children.flatMap((child) => child.problems());
  return { outputs, exit: inferred instanceof Exit ? inferred.result : undefined, inside };
}

/** The last call of `step` is with the settled shape, so the problems that it finds are real. */
function settle(start: Shape, step: (shape: Shape) => Shape, surroundings: Surroundings): Shape {
  let shape = start;
  for (let round = 0; round < MOST_ROUNDS_TO_SETTLE && !surroundings.isTired(); round++) {
    const next = join(shape, step(shape));
    if (next === shape) return shape;
    shape = next;
  }
  step(UNKNOWN);
  return UNKNOWN;
}

function outputsOf(
  definition: CardDefinition,
  inferred: Readonly<Record<string, Shape | undefined>>,
  findings: CardFindings,
  { samples }: Surroundings,
): Shape {
  if (definition.hasUnknownOutputs) return UNKNOWN;
  const { card, key } = findings.placed;
  const fields = Object.entries(definition.outputs).map(([name, { type, help }]) => {
    const shape = getKey(inferred, name) ?? shapeOfType(type);
    const declared = declaredType(getKey(card.outputs ?? {}, name));
    const misfit = declared && misfitOf(shape, declared);
    if (declared && misfit) {
      const message = `Output "${name}" is declared as ${describeType(declared)}, but it is ${describeShape(shape)}.`;
      findings.add({ field: name, message, severity: severityOf(misfit) });
    }
    return [name, { ...(declared ? fitted(shape, declared) : shape), help }] as const;
  });
  const outputs = { ...objectShape(fields, undefined, 'declared'), card: card.id, help: definition.title };
  const seen = samples?.outputsOf(key);
  return seen ? withSample(outputs, shapeOfSample(seen)) : outputs;
}
