// Whether a reference leads anywhere.
import type { HelperFlow } from '../flow/flow.ts';
import { namesInScope, outwards, type PlacedCard, resolveName, type Viewpoint } from '../flow/outline.ts';
import type { Reference } from '../flow/references.ts';
import { didYouMean } from '../script/suggest.ts';
import type { Attribute } from '../types/header-schema.ts';
import { formatPath, type Path } from '../values/path.ts';
import type { CardFindings } from './findings.ts';

export function checkReference(reference: Reference, from: Viewpoint, flow: HelperFlow, findings: CardFindings): void {
  const fault = faultOf(reference.path, from, flow);
  if (fault) findings.error(reference.field, fault, reference.position);
}

function faultOf([name = '', ...steps]: Path, from: Viewpoint, flow: HelperFlow): string | undefined {
  const source = resolveName(from, name);
  if (!source) return unknownName(name, from);
  if (source.kind === 'card') return unknownOutput(source.card, steps[0]);
  const isDeclaredInput = name === 'input' && !source.frame.owner && flow.input && !flow.input.extensible;
  return isDeclaredInput ? unknownField(flow.input.attributes, [name], steps) : undefined;
}

function unknownName(name: string, from: Viewpoint): string {
  for (const { frame, index } of outwards(from)) {
    const card = frame.byId.get(name);
    if (card?.index === index) return `Card "${name}" has not ended here, so its outputs cannot be used yet.`;
    if (card) return `Card "${name}" runs later. Run it earlier to use its outputs here.`;
  }
  return `There is no card or loop value named "${name}" here.${didYouMean(name, namesInScope(from).keys())}`;
}

function unknownOutput({ card, definition }: PlacedCard, step: string | undefined): string | undefined {
  if (!definition || step === undefined || Object.hasOwn(definition.outputs, step)) return undefined;
  const outputs = Object.keys(definition.outputs);
  const listed = outputs.length > 0 ? ` It has ${outputs.map((output) => `"${output}"`).join(', ')}.` : '';
  return `Card "${card.id}" has no output "${step}".${didYouMean(step, outputs) || listed}`;
}

function unknownField(attributes: readonly Attribute[], walked: Path, [step, ...rest]: Path): string | undefined {
  if (step === undefined) return undefined;
  const attribute = attributes.find(({ name }) => name === step);
  if (!attribute) {
    const names = attributes.map(({ name }) => name);
    return `"${formatPath(walked)}" has no field "${step}".${didYouMean(step, names)}`;
  }
  if (attribute.collection || !attribute.attributes?.length) return undefined;
  return unknownField(attribute.attributes, [...walked, step], rest);
}
