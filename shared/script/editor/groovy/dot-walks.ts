// What the editor offers and tells along a dot walk: the fields of a form, and the functions and operators that fit.

import {
  type Control,
  type Form,
  type FormField,
  findField,
  ID_FIELD,
  isMultiple,
  isReference,
} from '../../../records/form.ts';
import { shapeOfField } from '../../../records/shapes.ts';
import { isA, plain, stopOf, type Type } from '../../groovy/inference/type.ts';
import { isFilterOperator } from '../../groovy/records/operators.ts';
import { filterOf, type Stop, WALK_FUNCTIONS } from '../../groovy/records/rules.ts';
import { constantText, type Expression, isMember, keyNodeOf, type Node } from '../../groovy/syntax/tree.ts';
import type { Described } from '../assistant.ts';
import type { Inspection, Step } from './inspection.ts';
import { type Family, familiesOf } from './methods.ts';

export interface DescribedField extends Described {
  readonly field: FormField;
  readonly help: string;
}

const OF_TEXTS = ['_contains', '_notContains', '_startsWith', '_endsWith', '_in'];
const OF_ORDERED = ['_between', '_in'];
const OF_LISTS = ['_contains', '_notContains'];
const OF_ALL = ['_blank', '_notBlank'];

/** Where the class of the value says too little. */
const OF_CONTROLS: Partial<Record<Control, readonly string[]>> = {
  date: OF_ORDERED,
  time: OF_ORDERED,
  radio: ['_in', ...OF_TEXTS],
  checkBox: OF_LISTS,
  upload: [],
};

/** None right after a multiple reference, where no field can follow. */
export function fieldsAt({ form, via }: Stop): readonly DescribedField[] {
  return via && isMultiple(via) ? [] : [...form.fields, ID_FIELD].map((field) => describeField(form, field));
}

/** Where the form is not known, any field after `_(…)` may be a reference. */
export function functionsAt(step: Step, inspection: Inspection): readonly Family[] {
  const { target } = step;
  const receiver = inspection.receiverOf(step);
  const [walk] = receiver.filter((variant) => isA(variant, 'Walk'));
  const stop = walk && stopOf(walk);
  const mayBeReference = walk !== undefined || (receiver.length === 0 && followsEntry(target));
  const fits = stop ? stop.via !== undefined : mayBeReference && !isEntry(target);
  return fits ? named(WALK_FUNCTIONS, familiesOf(plain('Walk'))) : [];
}

function isEntry(node: Expression): boolean {
  return node.kind === 'call' && node.name === '_';
}

function followsEntry(node: Expression): boolean {
  if (node.kind === 'methodCall') return constantText(node.name) === '_findOne';
  return node.kind === 'property' ? followsEntry(node.target) : isEntry(node);
}

/** The field of a form that a node reads. */
export function fieldReadBy(node: Node, inspection: Inspection): DescribedField | undefined {
  if (!isMember(node)) return undefined;
  const [stop] = inspection.receiverOf(node).map(stopOf);
  const field = stop && findField(stop.form, constantText(keyNodeOf(node)) ?? '');
  return stop && field && describeField(stop.form, field);
}

function describeField(form: Form, field: FormField): DescribedField {
  const help = `"${field.name}", a field of the form ${form.name}.`;
  if (!isReference(field)) {
    const shape = shapeOfField(field);
    const isTemporal = field.control === 'date' || field.control === 'time';
    return { field, help, shape, type: shape.kind === '*' || isTemporal ? field.control : undefined };
  }
  return { field, help, type: `${field.source} ${isMultiple(field) ? 'records' : 'record'}` };
}

/** Every value has the operators, but they are meant for a filter. */
export function withoutOperators(families: readonly Family[]): readonly Family[] {
  return families.filter(({ name }) => !isFilterOperator(name));
}

export function operatorsAt(step: Step, families: readonly Family[], inspection: Inspection): readonly Family[] {
  if (!isInFilter(step, inspection)) return [];
  const control = fieldReadBy(step.target, inspection)?.field.control;
  const fitting = (control && OF_CONTROLS[control]) ?? operatorsOfClass(inspection.receiverOf(step));
  return named(new Set([...fitting, ...OF_ALL]), families);
}

function operatorsOfClass([variant]: Type): readonly string[] {
  if (!variant) return [...OF_TEXTS, ...OF_ORDERED];
  if (isA(variant, 'CharSequence')) return OF_TEXTS;
  if (isA(variant, 'Number')) return OF_ORDERED;
  return isA(variant, 'Collection') ? OF_LISTS : [];
}

function isInFilter({ start }: Step, inspection: Inspection): boolean {
  return inspection
    .nodesAt(start)
    .map(filterOf)
    .some((filter) => filter !== undefined && filter.start <= start);
}

function named(names: ReadonlySet<string>, families: readonly Family[]): readonly Family[] {
  return [...names].flatMap((name) => families.find((family) => family.name === name) ?? []);
}
