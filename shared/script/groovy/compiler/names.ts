// Reading and writing a bare name: a local, a class, a delegate's property or a variable of the card.

import type { Step } from '../../../runtime/step.ts';
import { didYouMean } from '../../suggest.ts';
import { ServiceValue } from '../http/service.ts';
import { getterOf, readProperty, writeProperty } from '../operations/access.ts';
import { cast } from '../operations/conversion.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { ClassValue } from '../values/class-value.ts';
import { fail, missing } from '../values/exceptions.ts';
import { MapValue } from '../values/maps.ts';
import { PropertyBag } from '../values/open-objects.ts';
import { type GroovyValue, textOf } from '../values/value.ts';
import type { Context } from './context.ts';
import type { Evaluate, Frame } from './frame.ts';
import type { Local } from './scope.ts';

export type Write = (value: GroovyValue, frame: Frame) => Step<GroovyValue>;

function outerFrame(frame: Frame, hops: number): Frame {
  let outer = frame;
  for (let hop = 0; hop < hops; hop++) outer = outer.parent ?? outer;
  return outer;
}

/** Of the delegates that go before the script, the innermost that passes the test. */
export function findDelegate(frame: Frame, test: (delegate: GroovyValue) => boolean): GroovyValue | undefined {
  for (let at: Frame | undefined = frame; at; at = at.parent) {
    const { delegation } = at;
    if (delegation?.turn === 'first' && delegation.value !== undefined && test(delegation.value))
      return delegation.value;
  }
  return undefined;
}

/** The delegates that take what the script does not have, innermost first. */
export function delegatesAround(frame: Frame | undefined): GroovyValue[] {
  if (!frame) return [];
  const { value, turn } = frame.delegation ?? {};
  const outer = delegatesAround(frame.parent);
  return value === undefined || turn === 'never' ? outer : [value, ...outer];
}

export function bindingOf({ execution }: Frame): PropertyBag {
  return new PropertyBag('Binding', execution.binding);
}

export function readLocal({ slot, hops }: Local): Evaluate {
  if (hops === 0) return (frame) => frame.slots[slot] ?? null;
  return (frame) => outerFrame(frame, hops).slots[slot] ?? null;
}

export function writeLocal({ slot, hops, type }: Local, at: number): (value: GroovyValue, frame: Frame) => GroovyValue {
  return (value, frame) => {
    frame.execution.at = at;
    const held = type ? cast(value, type) : value;
    outerFrame(frame, hops).slots[slot] = held;
    return held;
  };
}

export function compileName({ name, start }: NodeOf<'name'>, context: Context): Evaluate {
  const local = context.scope.find(name);
  if (local) return readLocal(local);
  const { library, imports, source, assigned } = context.unit;
  if (name === 'this') throw source.error('"this" can only stand before a function or a variable.', start);
  const className = assigned.has(name) ? undefined : imports.findClass(name);
  if (className) {
    const value = new ClassValue(className);
    return () => value;
  }
  const member = imports.findMember(name);
  if (member) return ({ execution }) => readProperty(library, execution, new ClassValue(member.owner), member.name);

  const offers = offersProperty(name, context);
  return (frame) => {
    const { execution } = frame;
    execution.at = start;
    const delegate = findDelegate(frame, offers);
    if (delegate !== undefined) return readProperty(library, execution, delegate, name);
    const value = execution.binding.get(name);
    if (value !== undefined) return value;
    if (name === 'binding') return bindingOf(frame);
    if (name === execution.effects.service?.name) return new ServiceValue(execution.effects.service);
    const around = delegatesAround(frame);
    if (name === 'delegate') return around[0] ?? null;
    const last = around.findLast(offers);
    return last === undefined ? refuseName(name, frame, context) : readProperty(library, execution, last, name);
  };
}

function offersProperty(name: string, { unit }: Context): (delegate: GroovyValue) => boolean {
  return (delegate) =>
    name !== 'delegate' &&
    (delegate instanceof MapValue ||
      delegate instanceof PropertyBag ||
      getterOf(unit.library, delegate, name) !== undefined);
}

function refuseName(name: string, frame: Frame, { scope, unit }: Context): never {
  if (/^\p{Lu}/u.test(name)) {
    return missing('Property', `No variable or class named "${name}" is available here.`);
  }
  const known = [...scope.names(), ...frame.execution.binding.entries().map((entry) => textOf(entry.name))];
  const hint = unit.place.slotOf(name) === undefined ? didYouMean(name, known) : ` Did you mean $.${name}?`;
  return fail('MissingPropertyException', `There is no variable named "${name}" here.${hint}`);
}

export function compileNameWrite({ name, start }: NodeOf<'name'>, context: Context): Write {
  const { library, source } = context.unit;
  const local = context.scope.find(name);
  if (local?.isFinal) throw source.error(`"${name}" is final, so it cannot be given another value.`, start);
  if (local) return writeLocal(local, start);
  const offers = offersProperty(name, context);
  return (value, frame) => {
    const { execution } = frame;
    execution.at = start;
    return writeProperty(library, execution, findDelegate(frame, offers) ?? execution.binding, name, value);
  };
}
