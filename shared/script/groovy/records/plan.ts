// From the draft of a filter to the condition that the database applies, given the form and the script's variables.
import { conditionOn, not } from '../../../records/conditions.ts';
import {
  type Form,
  type FormField,
  type Forms,
  fieldNamed,
  isReference,
  keyOfForm,
  sourceOf,
} from '../../../records/form.ts';
import type { Condition, Hop } from '../../../records/request.ts';
import type { Step } from '../../../runtime/step.ts';
import type { Evaluate, Frame } from '../compiler/frame.ts';
import { Closure } from '../values/closure.ts';
import { Thrown } from '../values/exceptions.ts';
import { Collection } from '../values/lists.ts';
import { isNumber } from '../values/numbers.ts';
import { compare } from '../values/order.ts';
import { isText } from '../values/texts.ts';
import { type GroovyValue, isTrue, textOf } from '../values/value.ts';
import type { Draft } from './draft.ts';
import { choicesIn, flowValueOf } from './operators.ts';
import { existsOnBasic, fieldAfter, referenceTested } from './rules.ts';

export interface Plan {
  readonly where: Condition | undefined;
  /** The closure need not be asked of the records that pass. */
  readonly isWhole: boolean;
}

interface Place {
  readonly hops: readonly Hop[];
  readonly field: FormField;
  /** That has the field. */
  readonly form: Form;
}

/** A closure that was written where a filter takes it, and so could be read. */
export class DraftedClosure extends Closure {
  constructor(
    private readonly closure: Closure,
    private readonly draft: Draft,
    private readonly frame: Frame,
  ) {
    super();
  }

  get arity(): number {
    return this.closure.arity;
  }

  invoke(args: GroovyValue[]): Step<GroovyValue> {
    return this.closure.invoke(args);
  }

  /** Of `a && b && c`, the database gets those before the first that it cannot take, which may have effects. */
  async plan(forms: Forms, form: Form): Promise<Plan> {
    const planner = new Planner(forms, this.frame);
    const partsOf = (draft: Draft): Draft[] =>
      draft.kind === 'and' ? [...partsOf(draft.left), ...partsOf(draft.right)] : [draft];
    const parts: Condition[] = [];
    for (const draft of partsOf(this.draft)) {
      const part = await planner.condition(draft, form);
      if (!part) return { where: parts.length > 0 ? { kind: 'and', parts } : undefined, isWhole: false };
      parts.push(part);
      if (part.kind === 'constant' && !part.holds) break;
    }
    return { where: { kind: 'and', parts }, isWhole: true };
  }
}

class Planner {
  constructor(
    private readonly forms: Forms,
    private readonly frame: Frame,
  ) {}

  /** `undefined` where SQL cannot say it with the same meaning. */
  async condition(draft: Draft, form: Form): Promise<Condition | undefined> {
    switch (draft.kind) {
      case 'opaque':
        return undefined;
      case 'value': {
        const values = await this.valuesOf([draft.value]);
        return values && { kind: 'constant', holds: isTrue(values[0] ?? null) };
      }
      case 'not':
        return not(await this.condition(draft.part, form));
      case 'and':
      case 'or': {
        const left = await this.condition(draft.left, form);
        if (!left || (left.kind === 'constant' && left.holds === (draft.kind === 'or'))) return left;
        const right = await this.condition(draft.right, form);
        return right && { kind: draft.kind, parts: [left, right] };
      }
      case 'exists':
        return this.exists(draft, form);
      case 'test':
        return this.test(draft, form);
    }
  }

  private async exists(
    { path, where: inner }: Extract<Draft, { kind: 'exists' }>,
    from: Form,
  ): Promise<Condition | undefined> {
    const place = this.placeOf(path, from);
    if (!place) return undefined;
    const { hops, field, form } = place;
    if (!isReference(field)) throw existsOnBasic(field);
    const target = sourceOf(this.forms, form, field);
    const where = inner && (await this.condition(inner, target));
    return inner && !where
      ? undefined
      : { kind: 'exists', hops: [...hops, { field: field.token, to: keyOfForm(target) }], where };
  }

  private async test(
    { path, test, operands }: Extract<Draft, { kind: 'test' }>,
    from: Form,
  ): Promise<Condition | undefined> {
    const place = this.placeOf(path, from);
    if (!place) return undefined;
    const { hops, field } = place;
    if (isReference(field)) throw referenceTested(field);
    const values = await this.valuesOf(operands);
    if (!values?.every(isPlain)) return undefined;
    const plain = values.map(flowValueOf);
    if (test === 'true') return field.control === 'switch' ? conditionOn(hops, field, '==', [true]) : undefined;
    if (test !== 'between') return conditionOn(hops, field, test, test === 'in' ? choicesIn(plain) : plain);
    const [above, below] = [
      conditionOn(hops, field, '>', plain.slice(0, 1)),
      conditionOn(hops, field, '<', plain.slice(1)),
    ];
    return above && below && { kind: 'and', parts: [above, below] };
  }

  /** `undefined` for a path that goes on into a field's value, such as `it.scan.name`. */
  private placeOf([first = '', ...rest]: readonly string[], from: Form): Place | undefined {
    let place: Place = { hops: [], field: fieldNamed(from, first), form: from };
    for (const token of rest) {
      const { hops, field } = place;
      if (!isReference(field)) return undefined;
      const form = sourceOf(this.forms, place.form, field);
      const hop = { field: field.token, to: keyOfForm(form) };
      place = { hops: [...hops, hop], field: fieldAfter({ form, via: field }, token), form };
    }
    return place;
  }

  /** `undefined` if one fails. The closure may guard against that, and otherwise fails in its own place. */
  private async valuesOf(operands: readonly Evaluate[]): Promise<readonly GroovyValue[] | undefined> {
    const { execution } = this.frame;
    const { at } = execution;
    const values: GroovyValue[] = [];
    try {
      for (const operand of operands) values.push(await operand(this.frame));
      return values;
    } catch (error) {
      if (error instanceof Thrown) return undefined;
      throw error;
    } finally {
      execution.at = at;
    }
  }
}

/** Whether it is the same to Groovy and to the flow, which a decimal of many digits is not. */
function isPlain(value: GroovyValue): boolean {
  if (value instanceof Collection) return value.items().every(isPlain);
  if (!isNumber(value)) return value === null || typeof value === 'boolean' || isText(value);
  const number = Number(textOf(value));
  return Number.isFinite(number) && compare(number, value) === 0;
}
