// Methods, functions and variables that nothing defines. They are warnings, since their line may never run.
import type { ScriptFault } from '../../script.ts';
import { nearestName } from '../../suggest.ts';
import { walkFor } from '../../walk.ts';
import { HTTP_SETTINGS } from '../http/settings.ts';
import type { Library } from '../operations/dispatch.ts';
import { constantText, type Expression, isThis, type Node, type NodeOf } from '../syntax/tree.ts';
import { CLASS_NAMES } from '../values/classes.ts';
import { itemsOf } from './contents.ts';
import type { Context, Unit } from './context.ts';
import { delegatesOf } from './names.ts';
import { isA, isSampled, mayBe, NEVER, type Type, type Variant, withoutNull } from './type.ts';

/** What inference found at one expression. */
export interface Visit {
  readonly type: Type;
  readonly context: Context;
}

export type Visits = ReadonlyMap<Expression, Visit>;

interface Unknown {
  readonly name: string;
  readonly start: number;
  readonly message: string;
  /** What was probably meant, as it is written. */
  readonly meant: string | undefined;
}

/** What a script has without declaring it. */
const BUILT_IN = new Set(['this', 'delegate', 'binding', 'getBinding']);

export function unknownNamesIn(unit: Unit, visits: Visits): ScriptFault[] {
  return [...visits].flatMap(([node, { context }]) => {
    const unknown = unknownAt(node, context, visits);
    return unknown && !isExpected(unknown, unit) ? [faultOf(unknown, node, unit)] : [];
  });
}

function unknownAt(node: Expression, context: Context, visits: Visits): Unknown | undefined {
  if (node.kind === 'name') return isDefined(node, context) ? undefined : unknownVariable(node, context.unit);
  if (node.kind === 'call') return isDefined(node, context) ? undefined : unknownFunction(node, context.unit);
  if (node.kind !== 'methodCall' || isThis(node.target)) return undefined;
  const target = visits.get(node.target)?.type ?? NEVER;
  const receiver = node.navigation === 'spread' ? itemsOf(target, context.heap) : target;
  return unknownMethod(node, withoutNull(receiver), context.unit);
}

function isDefined(node: NodeOf<'name' | 'call'>, context: Context): boolean {
  const { outline, variables, heap, binding } = context.unit;
  const { name } = node;
  if (outline.locals.has(node) || outline.assigned.has(name) || heap.isWritten(binding, name)) return true;
  if (BUILT_IN.has(name) || outline.imports.findMember(name) || name === context.unit.service) return true;
  const offersIt = (delegate: Variant): boolean =>
    !isA(delegate, 'HttpBlock') || outline.library.methodsOf('HttpBlock').has(name);
  if (delegatesOf(context).some(offersIt)) return true;
  if (node.kind === 'name') return variables.has(name) || outline.imports.findClass(name) !== undefined;
  return outline.functions.has(name) || outline.library.staticsOf('global').has(name);
}

function unknownVariable({ name, start }: NodeOf<'name'>, unit: Unit): Unknown {
  const { outline, variables } = unit;
  const mayBeClass = /^\p{Lu}/u.test(name);
  const known = [
    ...unit.outline.localsAt(start).map(({ name }) => name),
    ...variables.keys(),
    ...outline.assigned,
    ...(mayBeClass ? CLASS_NAMES : []),
  ];
  return {
    name,
    start,
    message: `There is no variable ${mayBeClass ? 'or class ' : ''}named "${name}" here.`,
    meant: unit.shapeOf(name) ? walkFor([name]) : nearestName(name, known),
  };
}

function unknownFunction({ name, start }: NodeOf<'call'>, unit: Unit): Unknown {
  const { functions, library } = unit.outline;
  const settings = unit.service ? Object.keys(HTTP_SETTINGS) : [];
  const known = [
    ...functions.keys(),
    ...unit.outline.localsAt(start).map(({ name }) => name),
    ...settings,
    ...library.staticsOf('global').keys(),
  ];
  return { name, start, message: `There is no function named ${name}().`, meant: nearestName(name, known) };
}

function unknownMethod(node: NodeOf<'methodCall'>, receiver: Type, unit: Unit): Unknown | undefined {
  const { library, source } = unit.outline;
  const name = constantText(node.name);
  const [first] = receiver;
  if (!first || name === undefined || !source.text.startsWith(name, node.name.start)) return undefined;
  if (receiver.some((variant) => mayHaveMethod(variant, name, unit))) return undefined;
  const members = first.kind === 'class' ? library.staticsOf(first.name) : library.methodsOf(first.className);
  const owner = first.kind === 'class' ? first.name : isA(first, 'List') ? 'List' : first.className;
  const meant = nearestName(name, members.keys());
  return { name, start: node.name.start, message: `${owner} has no method ${name}().`, meant };
}

function mayHaveMethod(variant: Variant, name: string, { outline, heap }: Unit): boolean {
  const { library, testsClasses } = outline;
  if (variant.kind === 'class') return library.staticsOf(variant.name).has(name);
  if (library.methodsOf(variant.className).has(name)) return true;
  const isKnownMap = variant.kind === 'container' && isA(variant, 'Map');
  if (isKnownMap ? heap.isWritten(variant, name) : takesAnyMethod(variant)) return true;
  // A sample may have shown another class than a run will, and a test of the class may guard the call.
  const isInDoubt = isSampled(variant) || testsClasses;
  return ownersOf(name, library).some((owner) => isInDoubt || mayBe(variant, owner));
}

/** A map or an Expando may hold a closure under any name, and a builder's methods are its data. */
function takesAnyMethod(variant: Variant): boolean {
  return (['Map', 'Class', 'Expando', 'JsonBuilder'] as const).some((name) => mayBe(variant, name));
}

function ownersOf(name: string, { tables }: Library): Variant['className'][] {
  return tables.flatMap(({ receiver, methods }) =>
    receiver !== 'global' && methods.some((method) => method.name === name) ? [receiver] : [],
  );
}

/** A script may probe for a name in a `try`. There, only what looks like a slip of the hand is marked. */
function isExpected({ name, start, meant }: Unknown, { outline }: Unit): boolean {
  const guards = (node: Node): boolean => {
    if (node.kind !== 'try' || node.catches.length === 0) return false;
    if (!node.body.some((statement) => statement.start <= start && start < statement.end)) return false;
    const awaitsIt = node.catches.some(({ types }) => types.some((type) => type.name.includes('Missing')));
    return awaitsIt || meant === undefined || name.length < 4;
  };
  return outline.nodes().some(guards);
}

function faultOf({ name, start, message, meant }: Unknown, node: Expression, { outline }: Unit): ScriptFault {
  const position = outline.source.positionOf(start);
  if (meant === undefined) return { severity: 'warning', message, position };
  // In a text, `$row` without braces can hold nothing but plain names.
  const canBeMended = !meant.startsWith('$') || outline.source.text[start - 1] !== '$';
  return {
    severity: 'warning',
    message: `${message} Did you mean ${node.kind === 'name' ? `"${meant}"` : `${meant}()`}?`,
    position,
    mend: canBeMended ? { title: `Use "${meant}"`, start, end: start + name.length, text: meant } : undefined,
  };
}
