// Holds a card to a plain model of it. The inputs are frozen, so a card that changed one would fail.
import fc from 'fast-check';
import { expect } from 'vitest';
import { card, cardError, runCard } from '../engine/engine.fixture.ts';
import { stringifyJson } from '../values/json.ts';

/** What a model gives where the card must fail. */
export const FAILS = Symbol('fails');

export interface Model {
  /** Arbitraries by input name, or one arbitrary of all the inputs. */
  readonly inputs: Record<string, fc.Arbitrary<unknown>> | fc.Arbitrary<unknown>;
  /** Inputs that are written on the card, such as its child flow. */
  readonly fixed?: Record<string, unknown>;
  gives(inputs): unknown;
}

const operands = (left, operator, right) => ({ 'left-operand': left, operator, 'right-operand': right });
export const compare = (left, operator, right) => card('test', 'control.compare', operands(left, operator, right));
export const continueIf = (left, operator, right) =>
  card('guard', 'control.continueIf', operands(left, operator, right));

export const isPlainObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

export function modelStep(from, step) {
  const has = typeof from === 'object' && from !== null && Object.keys(from).includes(step);
  return has ? from[step] : null;
}

export const modelRead = (from, path) => path.reduce(modelStep, from);

export function inputsOf({ inputs }: Model) {
  return inputs instanceof fc.Arbitrary ? inputs : fc.record(inputs, { noNullPrototype: true });
}

/** Results are compared as JSON, so that the order of keys counts. */
export function assertModel(brick: string, model: Model): Promise<void> {
  const agrees = async (inputs) => {
    const expected = model.gives(inputs);
    if (expected === FAILS) expect(await cardError(brick, inputs, model.fixed)).not.toContain('a fault of its own');
    else expect(stringifyJson(await runCard(brick, inputs, model.fixed))).toBe(stringifyJson(expected));
  };
  return fc.assert(fc.asyncProperty(inputsOf(model), agrees));
}
