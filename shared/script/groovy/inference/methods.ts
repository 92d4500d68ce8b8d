// Calls of methods and getters, through the library's rows.
import { capitalized } from '../../../values/text.ts';
import type { Library } from '../operations/dispatch.ts';
import type { Context } from './context.ts';
import { callWalkFunction } from './dot-walks.ts';
import { findMatches, type Match, type Matches } from './overloads.ts';
import { callClosure } from './routines.ts';
import { RowCall } from './row-call.ts';
import { type Argument, isA, isSampled, mayBe, NEVER, type Type, union, unionOf, type Variant } from './type.ts';

/** @param place Stands for the lists and maps that the call makes. */
export function callMethod(
  receiver: Type,
  name: string,
  args: readonly Argument[],
  place: object,
  context: Context,
): Type {
  const { heap, unit } = context;
  const types = args.map(({ type }) => type);
  const rows: Match[] = [];
  const besideRows = unionOf(receiver, (variant) => {
    if (variant.kind === 'routine' && name === 'call') return callClosure([variant], types, context);
    const walked = callWalkFunction(variant, name, args, context);
    if (walked) return walked;
    const { matches, isSure } = findMatches(variant, name, args, unit.outline.library);
    rows.push(...matches);
    if (!isSure && (isA(variant, 'JsonBuilder') || isA(variant, 'Expando'))) return heap.escape(types.flat());
    if (variant.kind === 'plain' && mayBe(variant, 'Class') && !isSure) {
      // A class that is not known by name has static methods that are not known either.
      if (isA(variant, 'Class') || heap.hasEscapedCode) return heap.surrender(types.flat());
    }
    // A sample may have shown another class than a run will.
    const isInDoubt = isSampled(variant) || types.some((type) => type.some(isSampled));
    if (matches.length === 0 && isInDoubt && variant.className !== 'NullObject') return heap.escape(types.flat());
    if (isSure || !mayBe(variant, 'Map')) return NEVER;
    const mayHoldClosure = variant.kind === 'container' ? !variant.shape || heap.isWritten(variant, name) : false;
    return mayHoldClosure || heap.hasEscapedCode ? callClosure(heap.valueAt(variant, name), types, context) : NEVER;
  });
  return union(callRows(rows, place, context), besideRows);
}

export function callRows(matches: readonly Match[], place: object, context: Context): Type {
  const calls = matches.map((match) => new RowCall(match, place, context));
  for (const call of calls) call.passToClosures();
  return unionOf(calls, (call) => call.result());
}

/** The constant, `getName()` or `isName()` that may stand behind a property. */
export function findGetters(variant: Variant, name: string, library: Library): Matches {
  const all = [
    findMatches(variant, name, undefined, library),
    findMatches(variant, `get${capitalized(name)}`, [], library),
    findMatches(variant, `is${capitalized(name)}`, [], library),
  ];
  return { matches: all.flatMap(({ matches }) => matches), isSure: all.some(({ isSure }) => isSure) };
}
