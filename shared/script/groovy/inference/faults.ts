// Steps that find nothing. One is at fault only if it fails on every value that it can meet, and all are flow data.

import { faultOfStep } from '../../../types/shape-steps.ts';
import { formatPath } from '../../../values/path.ts';
import type { ScriptFault } from '../../script.ts';
import { type Expression, keyNodeOf, type Member } from '../syntax/tree.ts';
import { constantKey, constantSteps } from '../syntax/walks.ts';
import { itemsOf } from './contents.ts';
import type { Unit } from './context.ts';
import { dotWalkFaultsIn } from './dot-walk-faults.ts';
import { DEEPEST_LISTS } from './members.ts';
import { mendOf, respelt } from './mends.ts';
import { findGetters } from './methods.ts';
import { findMatches } from './overloads.ts';
import { isA, NUMBER, type Type, type Variant, withoutNull } from './type.ts';
import { unknownNamesIn, type Visits } from './unknown-names.ts';

const LONGEST_SUBJECT = 40;

export function faultsIn(unit: Unit, visits: Visits): ScriptFault[] {
  const ofSteps = [...unit.steps].flatMap(([node, target]) => faultOfMember(node, target, unit) ?? []);
  const ofWalks = dotWalkFaultsIn(unit, visits);
  // A walk's function in the wrong place is an unknown method as well, which says less.
  const ofNames = unknownNamesIn(unit, visits).filter((fault) =>
    ofWalks.every((other) => byPosition(fault, other) !== 0),
  );
  return [...ofSteps, ...ofWalks, ...ofNames].sort(byPosition);
}

function byPosition({ position: first }: ScriptFault, { position: second }: ScriptFault): number {
  return first.line - second.line || first.column - second.column;
}

function faultOfMember(node: Member, target: Type, unit: Unit): ScriptFault | undefined {
  const { source, probedKeys, library } = unit.outline;
  const key = constantKey(keyNodeOf(node));
  if (key === undefined || probedKeys.has(String(key))) return undefined;
  const isSpread = node.navigation === 'spread';
  const misses = missesOf(isSpread ? itemsOf(target, unit.heap) : target, key, Number(isSpread), unit);
  const faults = misses?.map(({ variant, depth }) => {
    const shape = 'shape' in variant ? variant.shape : undefined;
    return shape && faultOfStep(shape, String(key), subjectOf(node.target, depth, unit));
  });
  if (!faults?.every((fault) => fault !== undefined)) return undefined;
  const fault = faults.find(({ severity }) => severity === 'warning') ?? faults[0];
  if (!fault) return undefined;

  const position = source.positionOf(keyNodeOf(node).start);
  const hasMethod = (variant: Variant): boolean => findMatches(variant, String(key), [], library).isSure;
  if (node.kind === 'property' && !isSpread && !fault.meant && withoutNull(target).every(hasMethod)) {
    const message = `${fault.message} Did you mean ${key}()?`;
    return { severity: fault.severity, message, position, mend: mendOf(node, `${key}()`, `${key}()`, unit) };
  }
  return { severity: fault.severity, message: fault.message, position, mend: respelt(node, fault.meant?.[0], unit) };
}

interface Miss {
  readonly variant: Variant;
  /** How many lists down it lies. */
  readonly depth: number;
}

/** The values that only a field of their shape could answer for. Undefined if anything else answers for one. */
function missesOf(target: Type, key: string | number, depth: number, unit: Unit): Miss[] | undefined {
  const { heap, outline } = unit;
  const variants = withoutNull(target);
  const answers = (variant: Variant): boolean => {
    if (variant.kind !== 'container' && (variant.kind !== 'plain' || !variant.shape)) return true;
    if (variant.kind === 'container' && isA(variant, 'Map')) {
      return !variant.shape || variant.shape.fields.has(String(key)) || heap.isWritten(variant, String(key));
    }
    if (outline.testsClasses) return true;
    const { matches } =
      typeof key === 'number'
        ? findMatches(variant, 'getAt', [{ type: NUMBER }], outline.library)
        : findGetters(variant, key, outline.library);
    return matches.length > 0;
  };
  if (depth > DEEPEST_LISTS || variants.some(answers)) return undefined;
  const lists = variants.filter((variant) => isA(variant, 'Collection'));
  const own = variants.filter((variant) => !lists.includes(variant)).map((variant) => ({ variant, depth }));
  const below = lists.length > 0 ? missesOf(itemsOf(lists, heap), key, depth + 1, unit) : [];
  return below && [...own, ...below];
}

function subjectOf(target: Expression, depth: number, { outline }: Unit): string {
  const path = constantSteps(target)?.map(({ key }) => String(key));
  const written = path ? formatPath(path) : outline.source.text.slice(target.start, target.end);
  if (written.length > LONGEST_SUBJECT || /["\n]/.test(written)) return depth > 0 ? 'Each item' : 'The value';
  return depth > 0 ? `Each item of "${written}"` : `"${written}"`;
}
