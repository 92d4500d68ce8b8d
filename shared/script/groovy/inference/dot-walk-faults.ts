// Steps of a dot walk that a run would refuse. One is at fault only if it is so for every value that it can meet.

import { findField, formNamed, isMultiple, isReference } from '../../../records/form.ts';
import { nearestField, nearestToken } from '../../../records/meant.ts';
import { faultOf, type RunError } from '../../../runtime/errors.ts';
import type { Mend, ScriptFault } from '../../script.ts';
import { quoted } from '../../walk.ts';
import { isFilterOperator } from '../records/operators.ts';
import {
  ENTRY_KEYS,
  entryLacks,
  existsOnBasic,
  fieldAfter,
  filterOf,
  functionAfterEnd,
  functionAtEntry,
  referenceTested,
  type Stop,
  unfinished,
  WALK_FUNCTIONS,
} from '../records/rules.ts';
import { constantText, type Expression, isMember, keyNodeOf, type Member, type NodeOf } from '../syntax/tree.ts';
import type { Unit, WalkEntry } from './context.ts';
import { TOKEN_KEYS, tokenIn } from './dot-walks.ts';
import { respelt } from './mends.ts';
import { isA, isSampled, NEVER, stopOf, type Type, withoutNull } from './type.ts';
import type { Visits } from './unknown-names.ts';

interface Refusal {
  readonly error: RunError;
  readonly at: Expression;
  readonly isSampled: boolean;
  readonly mend?: Mend | undefined;
}

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
/** What a walk can end in, but for a map, which may hold a closure under any name. */
const ENDS = ['List', 'String', 'Number', 'Boolean'] as const;

export function dotWalkFaultsIn(unit: Unit, visits: Visits): ScriptFault[] {
  const judge = new Judge(unit, visits);
  const refusals = [
    ...[...unit.entries.values()].map((entry) => lackIn(entry) ?? unknownFormIn(entry, unit)),
    ...[...visits.keys()].flatMap((node) => judge.refusalsAt(node)),
  ];
  return refusals
    .filter((refusal) => refusal !== undefined)
    .map(({ error: { message }, at, isSampled, mend }) => {
      const position = unit.outline.source.positionOf(at.start);
      return { severity: isSampled ? 'warning' : 'error', message, position, mend };
    });
}

function lackIn({ node }: WalkEntry): Refusal | undefined {
  if (node.kind !== 'map') return undefined;
  const keys = node.entries.map(({ key }) => constantText(key));
  const lacking = keys.includes(undefined) ? [] : ENTRY_KEYS.filter((key) => !keys.includes(key));
  return lacking.length > 0 ? { error: entryLacks(lacking), at: node, isSampled: false } : undefined;
}

function unknownFormIn(entry: WalkEntry, unit: Unit): Refusal | undefined {
  const [group, name] = TOKEN_KEYS.map((key) => tokenIn(entry, key, unit));
  const forms = unit.forms?.all;
  if (!forms || !group || !name) return undefined;
  const error = faultOf(() => formNamed(forms, group.text, name.text));
  if (!error) return undefined;
  const { key, meant } = nearestToken(forms, group.text, name.text);
  const { node } = key === 'pbcToken' ? group : name;
  const mend =
    node && meant !== undefined
      ? { title: `Use "${meant}"`, start: node.start, end: node.end, text: quoted(meant) }
      : undefined;
  return { error, at: node ?? entry.node, isSampled: group.isSampled || name.isSampled, mend };
}

class Judge {
  constructor(
    private readonly unit: Unit,
    private readonly visits: Visits,
  ) {}

  refusalsAt(node: Expression): readonly (Refusal | undefined)[] {
    if (isMember(node)) return [this.ofField(node)];
    const ofTests = testedBy(node).map((operand) => this.ofTest(operand));
    return node.kind === 'methodCall' ? [this.ofCall(node), ...ofTests] : ofTests;
  }

  private ofField(node: Member): Refusal | undefined {
    const at = keyNodeOf(node);
    const token = constantText(at);
    if (token === undefined || node.navigation === 'spread') return undefined;
    return this.ofEveryStop(node.target, (stop) => {
      const error = faultOf(() => fieldAfter(stop, token));
      const meant = stop.via && isMultiple(stop.via) ? undefined : nearestField(stop.form, token);
      return error && { error, at, mend: respelt(node, meant, this.unit) };
    });
  }

  private ofCall({ target, name: at, navigation }: NodeOf<'methodCall'>): Refusal | undefined {
    const name = constantText(at);
    if (name === undefined || navigation === 'spread') return undefined;
    if (isFilterOperator(name)) return this.ofTest(target);
    if (!WALK_FUNCTIONS.has(name)) return undefined;
    const atEntry = this.ofEveryStop(target, ({ form, isEntry }) =>
      isEntry ? { error: functionAtEntry(form), at } : undefined,
    );
    const asksForAny = name === '_exists' || name === '_notExists';
    return atEntry ?? (asksForAny ? this.ofBasicField(target, at) : undefined) ?? this.ofEnded(target, name, at);
  }

  private ofBasicField(node: Expression, at: Expression): Refusal | undefined {
    if (!isMember(node) || node.navigation === 'spread') return undefined;
    return this.ofEveryStop(node.target, ({ form, via }) => {
      const field = via && isMultiple(via) ? undefined : findField(form, constantText(keyNodeOf(node)) ?? '');
      return field && !isReference(field) ? { error: existsOnBasic(field), at } : undefined;
    });
  }

  private ofEnded(node: Expression, name: string, at: Expression): Refusal | undefined {
    const type = this.typeOf(node);
    const [first, ...others] = type.map((variant) => ENDS.find((end) => isA(variant, end)));
    // A test of the class may guard the call.
    if (!first || others.includes(undefined) || this.unit.outline.testsClasses) return undefined;
    return { error: functionAfterEnd(name, first), at, isSampled: type.some(isSampled) };
  }

  private ofTest(node: Expression): Refusal | undefined {
    const at = node.kind === 'property' ? node.name : node;
    return this.ofEveryStop(node, (stop) => {
      if (stop.via && this.isInFilter(node)) return { error: referenceTested(stop.via), at };
      return stop.via || stop.isEntry ? { error: unfinished(stop), at } : undefined;
    });
  }

  /** The first refusal, if the node is always a walk through known forms and each of them has one. */
  private ofEveryStop(
    node: Expression,
    refuse: (stop: Stop) => Omit<Refusal, 'isSampled'> | undefined,
  ): Refusal | undefined {
    const type = this.typeOf(node);
    const refusals = type.map(stopOf).map((stop) => stop && refuse(stop));
    const [first] = refusals;
    return first && !refusals.includes(undefined) ? { ...first, isSampled: type.some(isSampled) } : undefined;
  }

  private isInFilter({ start, end }: Expression): boolean {
    return [...this.visits.keys()].map(filterOf).some((filter) => filter && filter.start <= start && end <= filter.end);
  }

  private typeOf(node: Expression): Type {
    return withoutNull(this.visits.get(node)?.type ?? NEVER);
  }
}

/** The operands whose value, or whose truth, the node asks for. */
function testedBy(node: Expression): readonly Expression[] {
  const verdict = filterOf(node)?.body.at(-1);
  if (verdict?.kind === 'expression') return [verdict.expression];
  if (node.kind === 'binary') return COMPARISONS.has(node.operator) ? [node.left, node.right] : [];
  if (node.kind === 'logical') return node.operator === '?:' ? [node.left] : [node.left, node.right];
  if (node.kind === 'conditional') return [node.test];
  return node.kind === 'unary' && node.operator === '!' ? [node.operand] : [];
}
