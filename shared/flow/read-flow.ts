// From JSON to a flow. Only the structure is judged here; what a flow means is the checker's business.
import { z } from 'zod';
import { childFlowFields, findCard } from '../cards/catalogue.ts';
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { savedTestSchema } from '../testing/saved-test.ts';
import { TYPE_NAMES } from '../types/field-type.ts';
import type { Attribute, HeaderSchema } from '../types/header-schema.ts';
import { isList, type Value } from '../values/value.ts';
import { type Card, type Flow, FORMAT, type HelperFlow } from './flow.ts';
import { asList, asObject, assertFits, FormatError, inside, valueObject } from './format-error.ts';
import { isEnvelope } from './input.ts';
import { migrate } from './migrations.ts';

export const flowNameSchema: z.ZodType<string> = z
  .string()
  .max(200)
  .refine((name) => name.trim() !== '', 'must not be empty')
  .refine((name) => name !== '.' && name !== '..', 'must be more than dots')
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), 'must hold no control characters');

const attributeSchema: z.ZodType<Attribute> = z.object({
  name: z.string(),
  type: z.enum(TYPE_NAMES).optional(),
  collection: z.boolean().optional(),
  required: z.boolean().optional(),
  attributes: z.array(z.lazy(() => attributeSchema)).optional(),
});

export const headerSchemaSchema: z.ZodType<HeaderSchema> = z.object({
  extensible: z.boolean().optional(),
  attributes: z.array(attributeSchema),
});

const cardSchema = z.object({
  id: z.string().min(1),
  brick: z.string(),
  inputs: valueObject.optional(),
  outputs: valueObject.optional(),
  item: z.string().optional(),
  connector: z.string().optional(),
  action: z.string().optional(),
  pin: valueObject.optional(),
});
const helperSchema = z.object({
  name: flowNameSchema,
  input: headerSchemaSchema.optional(),
  output: headerSchemaSchema.optional(),
  variant: z.object({ _key: z.string().optional() }).optional(),
});
const flowSchema = z.object({
  description: z.string().optional(),
  timeoutSeconds: z.number().positive().optional(),
  tests: z.array(savedTestSchema).optional(),
});

export const UNNAMED = 'Unnamed flow';

export interface ReadFlowOptions {
  /** For a flow that need not have a name of its own, since it is run and not stored. */
  readonly defaultName?: string;
  /** Where the flow stands in a larger document: `flows[2]`. */
  readonly place?: string;
  readonly limits?: Limits;
}

/** @throws FormatError, which names the place in the document. */
export function readFlow(raw: Value | undefined, options: ReadFlowOptions = {}): Flow {
  const { defaultName, place = '', limits = DEFAULT_LIMITS } = options;
  const file = migrate(asObject(raw, place, 'a flow'), place);
  assertFits(flowSchema, file, place);
  const named = file.name === undefined && defaultName !== undefined ? { name: defaultName, ...file } : file;
  const helper = new CardReader(limits).readHelper(named, place);
  return { format: FORMAT, ...helper };
}

class CardReader {
  private count = 0;

  constructor(private readonly limits: Limits) {}

  readHelper(raw: Value, place: string): HelperFlow {
    const { zebricks, cards = zebricks, flows, ...rest } = asObject(raw, place, 'a flow');
    const helper = { ...rest, cards: this.readCards(cards, inside(place, 'cards')) };
    assertFits(helperSchema, helper, place);
    if (flows === undefined) return helper;
    const helpersPlace = inside(place, 'flows');
    const helpers = asList(flows, helpersPlace);
    return { ...helper, flows: helpers.map((each, index) => this.readHelper(each, inside(helpersPlace, index))) };
  }

  private readCards(raw: Value | undefined, place: string): readonly Card[] {
    return asList(raw, place).map((card, index) => this.readCard(card, inside(place, index)));
  }

  private readCard(raw: Value, place: string): Card {
    if (++this.count > this.limits.cards) {
      throw new FormatError('', `has more than the limit of ${this.limits.cards.toLocaleString('en')} cards`);
    }
    const card = asObject(raw, place, 'a card');
    assertFits(cardSchema, card, place);
    const inputs = { ...card.inputs };
    for (const [name] of childFlowFields(findCard(card.brick))) {
      const child = inputs[name];
      if (child !== undefined) inputs[name] = this.readChild(child, inside(inside(place, 'inputs'), name));
    }
    return { ...card, inputs };
  }

  private readChild(raw: Value, place: string): Value {
    if (isEnvelope(raw)) return { ...raw, _value: this.readChild(raw._value ?? null, inside(place, '_value')) };
    if (raw === null || typeof raw === 'string') return raw;
    return isList(raw) ? this.readCards(raw, place) : this.readCard(raw, place);
  }
}
