// What can follow a dot, or stand between ['…']: fields, methods, and getters as properties.

import { hasKeys, listShape, type Shape, type Shapes } from '../../../types/shape.ts';
import { isA, NEVER, stopOf, type Type } from '../../groovy/inference/type.ts';
import type { Span } from '../../source.ts';
import { firstWalkStep, isPlainName, quoted, walkStep } from '../../walk.ts';
import type { Suggestion } from '../assistant.ts';
import { startsAsTyped } from '../suggestions.ts';
import { fieldsAt, functionsAt, operatorsAt, withoutOperators } from './dot-walks.ts';
import type { Inspection, Step } from './inspection.ts';
import { resultLabel } from './labels.ts';
import { type Family, familiesOf } from './methods.ts';
import { isBare, suggestCalls } from './suggest-call.ts';

export interface MemberPlace {
  /** Of the name that is being typed. */
  readonly span: Span;
  readonly typed: string;
  /** `.`, `?.` or `*.`, if it stands right before the name. */
  readonly dot: string;
  readonly hasArguments: boolean;
}

const PLAIN_DATA = ['CharSequence', 'Number', 'Collection'] as const;

export function completeRoot(root: Shape, place: MemberPlace): Suggestion[] {
  return suggestFields(root.fields, place, firstWalkStep);
}

export function completeMember(step: Step, inspection: Inspection, place: MemberPlace): Suggestion[] {
  const receiver = inspection.receiverOf(step);
  const walks = receiver.filter((variant) => isA(variant, 'Walk'));
  const functions = callsOf(functionsAt(step, inspection), place);
  if (walks.length > 0 && walks.length === receiver.length) return completeWalk(walks, functions, place);
  const all = familiesOf(receiver);
  const families = withoutOperators(all);
  // On a map, `.empty` is a key.
  const hasGetters = receiver.length > 0 && !receiver.some((variant) => isA(variant, 'Map'));
  // A date's `year` is as good as a field, but nobody looks first for a text's `allWhitespace`.
  const isData = receiver.some((variant) => PLAIN_DATA.some((name) => isA(variant, name)));
  function membersOf(group: readonly Family[]): Suggestion[] {
    const getters = hasGetters ? group : [];
    const properties = getters.flatMap((family) => suggestProperty(family, receiver, inspection, place.span));
    const calls = callsOf(group, place);
    return isData ? [...calls, ...properties] : [...properties, ...calls];
  }
  const members = [false, true].flatMap((isCommon) => membersOf(families.filter((each) => each.isCommon === isCommon)));
  const fields = suggestFields(fieldsOf(receiver, inspection), place, walkStep);
  const operators = callsOf(operatorsAt(step, all, inspection), place);
  if (inspection.hasUnknownKeys(step)) {
    return sparingKey([...fields, ...startingAsTyped([...functions, ...operators], place)], members, place);
  }
  return [...fields, ...operators, ...(hasGetters ? members : startingAsTyped(members, place))];
}

/** For a value of which nothing is known. */
export function completeUnknown(place: MemberPlace): Suggestion[] {
  return sparingKey([], callsOf(withoutOperators(familiesOf(NEVER)), place), place);
}

function completeWalk(walks: Type, functions: readonly Suggestion[], place: MemberPlace): Suggestion[] {
  const stop = walks.map(stopOf).find((each) => each !== undefined);
  const fields = (stop ? fieldsAt(stop) : []).map(({ field: { token, name }, ...described }) => ({
    ...suggestField(token, place, walkStep),
    ...described,
    parameters: `  ${name}`,
  }));
  return stop ? [...fields, ...functions] : startingAsTyped(functions, place);
}

function callsOf(families: readonly Family[], { span, hasArguments }: MemberPlace): Suggestion[] {
  return families.flatMap((family) => suggestCalls(family, span, hasArguments));
}

function startingAsTyped(suggestions: readonly Suggestion[], { typed }: MemberPlace): Suggestion[] {
  return suggestions.filter(({ label }) => startsAsTyped(label, typed));
}

/** Where any word may be a key, the word itself leads the methods that start so, and Enter leaves it as it is. */
function sparingKey(known: readonly Suggestion[], members: readonly Suggestion[], place: MemberPlace): Suggestion[] {
  const { span, typed, hasArguments } = place;
  const alike = startingAsTyped(members, place);
  const isSafe =
    typed === '' || hasArguments || alike.length === 0 || known.some(({ label }) => label.startsWith(typed));
  if (isSafe) return [...known, ...alike];
  const end = span.start + typed.length;
  return [
    { start: span.start, end, kind: 'data', label: typed, insert: typed, type: 'key, as typed' },
    ...known,
    ...alike,
  ];
}

/** A list has the fields of its items: `orders.id` is the id of each. */
export function fieldsOf(receiver: Type, inspection: Inspection): Shapes {
  const ofMaps = (type: Type): Shapes => {
    const shape = inspection.shapeOf(type.filter((variant) => isA(variant, 'Map')));
    return hasKeys(shape) ? shape.fields : new Map();
  };
  const items = inspection.itemsOf(receiver.filter((variant) => isA(variant, 'Collection')));
  const ofEach = [...ofMaps(items)].map(([name, field]) => [name, listShape(field)] as const);
  return new Map([...ofEach, ...ofMaps(receiver)]);
}

function suggestFields(fields: Shapes, place: MemberPlace, stepFor: (name: string) => string): Suggestion[] {
  return [...fields].map(([label, shape]) => ({ ...suggestField(label, place, stepFor), shape }));
}

function suggestField(label: string, { span, dot }: MemberPlace, stepFor: (name: string) => string): Suggestion {
  const field = { ...span, kind: 'data', label, insert: label } as const;
  if (isPlainName(label)) return field;
  if (dot === '' || dot === '*.') return { ...field, insert: quoted(label) };
  return { ...field, start: span.start - dot.length, lead: dot, insert: stepFor(label) };
}

/** The name under which a constant or a getter is read. */
export function propertyNameOf({ name, methods }: Family): string | undefined {
  if (methods.some(({ isConstant }) => isConstant)) return name;
  const stem = methods.some(isBare) ? /^(?:get|is)([A-Z]\w*)$/.exec(name)?.[1] : undefined;
  return stem?.replace(/^[A-Z](?![A-Z])/, (initial) => initial.toLowerCase());
}

function suggestProperty(family: Family, receiver: Type, inspection: Inspection, span: Span): Suggestion[] {
  const label = propertyNameOf(family);
  const [method] = family.methods;
  if (label === undefined || !method) return [];
  const type = resultLabel(method.declared.result, family.self);
  // A row cannot tell what an entry's `value` is, but inference can.
  const described = type === 'Object' ? inspection.describe(inspection.propertyOf(receiver, label)) : { type };
  return [{ ...span, ...described, kind: 'property', label, insert: label, help: method.help }];
}
