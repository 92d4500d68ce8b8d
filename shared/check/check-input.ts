// One input of a card: the problems in it, and its shape.
import { fieldOf } from '../cards/catalogue.ts';
import type { Foreseen, ValueField } from '../cards/definition.ts';
import { compileValue } from '../engine/compile-value.ts';
import { checkDeclaredType, type Input, isEnvelope } from '../flow/input.ts';
import type { Viewpoint } from '../flow/outline.ts';
import { inputOf, meantInputOf } from '../flow/references.ts';
import { lonePath } from '../script/lone-path.ts';
import { nearestName } from '../script/suggest.ts';
import { loneReference, parseTemplate, templateFor } from '../script/template.ts';
import { convert } from '../types/convert.ts';
import { fitted, misfitOf } from '../types/fit.ts';
import { joinAll } from '../types/join.ts';
import { listShape, objectShape, type Shape, type Shapes, shapeOfType, TEXT, UNKNOWN } from '../types/shape.ts';
import { shapeOfConstant, shapeOfValue } from '../types/shape-of-value.ts';
import { toText } from '../values/text.ts';
import { getKey, isContainer, isList, type Value } from '../values/value.ts';
import { checkReference, checkWalkStart, type InputPlace, shapeOfName } from './check-reference.ts';
import type { CardFindings } from './findings.ts';
import { useInstead, withMendedScript, withValue } from './fixes.ts';
import { type Misfit, misfitIn } from './misfit.ts';
import type { Fix } from './problem.ts';
import type { Surroundings } from './surroundings.ts';

const NOT_KNOWN: Foreseen<never> = { shape: UNKNOWN, value: undefined };
const NO_VARIABLES: Shapes = new Map();

export function checkInput(
  name: string,
  from: Viewpoint,
  findings: CardFindings,
  surroundings: Surroundings,
): Foreseen<unknown> {
  const { placed } = findings;
  const known = fieldOf(placed.definition, name);
  const field = known?.kind === 'value' ? known : undefined;
  const raw = getKey(placed.card.inputs, name);
  if (raw === undefined) {
    if (field?.fallback === undefined) return NOT_KNOWN;
    return { shape: shapeOfValue(field.fallback), value: field.read(field.fallback, name) };
  }
  if (isEnvelope(raw)) findings.rehearse(name, () => checkDeclaredType(raw));

  const place: InputPlace = { field: name, from, findings, shapes: surroundings };
  const input = meantInputOf(placed, name);
  if (input.form === 'value' && isConstant(input)) {
    const mend = (): Fix | undefined => nearestChoice(field, input.value, place);
    return findings.rehearse(name, () => checkConstant(input.value, field, place), mend) ?? NOT_KNOWN;
  }

  const shape =
    findings.rehearse(name, () =>
      input.form === 'value'
        ? shapeOfTemplates(input.value, place)
        : inferScript(input, NO_VARIABLES, place, surroundings),
    ) ?? UNKNOWN;
  const misfit = misfitIn(placed, name, shape);
  if (misfit) {
    const message = `Input "${name}" ${misfit.reason}.`;
    findings.add({ field: name, message, severity: misfit.severity, fix: mendMisfit(shape, misfit, place) });
    return misfit.severity === 'error' ? { shape: shapeOfType(misfit.wanted), value: undefined } : NOT_KNOWN;
  }
  const written = input.form === 'value' ? input.value : undefined;
  return { shape: input.type ? fitted(shape, input.type) : shape, value: undefined, written };
}

/** For a script that the card runs itself, with variables of its choosing. */
export function checkScript(
  name: string,
  findings: CardFindings,
  surroundings: Surroundings,
): (variables: Shapes) => Shape {
  const { placed } = findings;
  const input = inputOf(placed, name);
  const place: InputPlace = { field: name, from: placed, findings, shapes: surroundings };
  return (variables) => {
    if (input.form !== 'script' || !Object.hasOwn(placed.card.inputs, name)) return UNKNOWN;
    return findings.rehearse(name, () => inferScript(input, variables, place, surroundings)) ?? UNKNOWN;
  };
}

function isConstant(input: Input): boolean {
  return input.form === 'value' && !holdsReference(input.value);
}

function holdsReference(value: Value): boolean {
  if (isContainer(value)) return Object.values(value).some(holdsReference);
  return typeof value === 'string' && /(?<!\\)\{\{/.test(value);
}

function checkConstant(
  written: Value,
  field: ValueField | undefined,
  { field: name, findings }: InputPlace,
): Foreseen<unknown> {
  const { placed } = findings;
  const subject = `Input "${name}"`;
  const compiled = compileValue(written, () => undefined);
  const types = [meantInputOf(placed, name).type, field ? undefined : placed.definition?.added?.type];
  let value = 'constant' in compiled ? compiled.constant : written;
  let shape: Shape | undefined;
  for (const type of types) {
    if (!type) continue;
    value = convert(value, type, subject);
    shape = fitted(shapeOfConstant(value), type);
  }
  return { shape: shape ?? shapeOfConstant(value), value: field ? field.read(value, subject) : value };
}

function shapeOfTemplates(value: Value, place: InputPlace): Shape {
  if (isList(value)) return listShape(joinAll(value.map((item) => shapeOfTemplates(item, place))));
  if (isContainer(value)) {
    return objectShape(Object.entries(value).map(([key, part]) => [key, shapeOfTemplates(part, place)] as const));
  }
  if (typeof value !== 'string' || !value.includes('{{')) return shapeOfValue(value);
  const parts = parseTemplate(value);
  const [first = TEXT] = parts.map((part) => (typeof part === 'string' ? TEXT : checkReference(part.path, place)));
  return loneReference(parts) ? first : TEXT;
}

function inferScript(
  input: Extract<Input, { form: 'script' }>,
  variables: Shapes,
  place: InputPlace,
  { limits, forms, readScript }: Surroundings,
): Shape {
  const { field, findings } = place;
  const script = readScript(input, limits);
  for (const reference of script.references) checkWalkStart(reference, place);
  return script.infer({
    variables,
    constants: [...variables.keys()].filter((name) => isConstant(meantInputOf(findings.placed, name))),
    forms,
    shapeOf: (name) => shapeOfName(name, place),
    report({ mend, ...fault }): void {
      findings.add({ field, ...fault, fix: mend && withMendedScript(findings.placed, field, mend) });
    },
  });
}

function nearestChoice(field: ValueField | undefined, value: Value, place: InputPlace): Fix | undefined {
  const choice = nearestName(toText(value), field?.choices ?? []);
  return choice === undefined ? undefined : withValue(place.findings.placed, place.field, choice, useInstead(choice));
}

/** For a wire from a list to one value, from one value to a list, or from an object that holds what is wanted. */
function mendMisfit(shape: Shape, { wanted }: Misfit, { field, findings: { placed } }: InputPlace): Fix | undefined {
  const input = inputOf(placed, field);
  const path = input.form === 'value' ? lonePath(input) : undefined;
  if (!path) return undefined;
  const fits = (part: Shape): boolean => part.kind !== '*' && part.kind !== 'null' && !misfitOf(part, wanted);
  if (shape.kind === 'list' && shape.item && fits(shape.item)) {
    return withValue(placed, field, templateFor([...path, '0']), 'Use its first item');
  }
  const [only, another] = [...shape.fields].filter(([, part]) => fits(part)).map(([name]) => name);
  if (only !== undefined && another === undefined) {
    return withValue(placed, field, templateFor([...path, only]), `Use its field "${only}"`);
  }
  return fits(listShape(shape)) ? withValue(placed, field, [templateFor(path)], 'Put it in a list') : undefined;
}
