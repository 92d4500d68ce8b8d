// The flow file. Keys that are not named here are kept as they are, through every edit, save and export.
import type { ActionLink, LINK } from '../connectors/link.ts';
import type { SavedTest } from '../testing/saved-test.ts';
import type { HeaderSchema } from '../types/header-schema.ts';
import { isObject, type Value, type ValueObject } from '../values/value.ts';

export const FORMAT = 1;

export type Card = {
  readonly id: string;
  readonly brick: string;
  readonly inputs: ValueObject;
  /** Declared types, as `{"_type", "_array"}` by output name. */
  readonly outputs?: ValueObject;
  /** The name that the card's child flow knows each item by. */
  readonly item?: string;
  /** Of an action's card. */
  readonly connector?: string;
  readonly action?: string;
  /** Outputs that the designer's runs take in place of running the card. */
  readonly pin?: ValueObject;
  readonly [LINK]?: ActionLink;
};

/** A flow that can be called by name: a helper in a flow's `flows`, or a stored flow. */
export type HelperFlow = {
  readonly name: string;
  readonly cards: readonly Card[];
  readonly input?: HeaderSchema;
  readonly output?: HeaderSchema;
  readonly variant?: { readonly _key?: string };
  readonly flows?: readonly HelperFlow[];
};

export type Flow = HelperFlow & {
  readonly format: typeof FORMAT;
  readonly description?: string;
  readonly timeoutSeconds?: number;
  /** Read by `triggerOf`. Its `sample` is what other runs know as `trigger`. */
  readonly trigger?: Value;
  /** Canvas positions. Never affects a result. */
  readonly layout?: Value;
  /** Sticky notes on the canvas. They never affect a result either. */
  readonly notes?: Value;
  readonly tests?: readonly SavedTest[];
};

export function emptyFlow(name: string): Flow {
  return { format: FORMAT, name, cards: [] };
}

export function isCard(value: Value | undefined): value is Card {
  return isObject(value) && typeof value.id === 'string' && typeof value.brick === 'string' && isObject(value.inputs);
}
