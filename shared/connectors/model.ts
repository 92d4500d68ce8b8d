// Connector types, their actions, and connectors. docs/connectors.md says what each key means.
import type { Attribute } from '../types/header-schema.ts';
import type { Value, ValueObject } from '../values/value.ts';

export const DATA_TYPES = ['string', 'number', 'bool', 'file', 'date_time', 'date', 'object', 'array', 'any'] as const;
export type DataType = (typeof DATA_TYPES)[number];

export const CONTROL_TYPES = [
  'text',
  'text_area',
  'password',
  'number',
  'checkbox',
  'select',
  'multiselect',
  'date',
  'date_time',
] as const;
export type ControlType = (typeof CONTROL_TYPES)[number];

export type Parameter = {
  readonly name: string;
  readonly label?: string;
  readonly description?: string;
  /** `string`, if left out. */
  readonly dataType?: DataType;
  /** The type of an array's items. */
  readonly of?: DataType;
  /** Of an object, or of each object in an array. */
  readonly properties?: readonly Parameter[];
  readonly controlType?: ControlType;
  readonly default?: Value;
  /** A script, or the list that it would give. */
  readonly pickList?: string | readonly Value[];
  readonly visible?: boolean | string;
  readonly optional?: boolean | string;
  readonly pickListDependency?: string | readonly string[];
  readonly visibleDependency?: string | readonly string[];
  readonly optionalDependency?: string | readonly string[];
};

/** Stands for the text fields that a metadata action lists. `data` is that action's input. */
export type DynamicFields = { readonly metadata: string; readonly data?: ValueObject };

export type ActionAttribute =
  DynamicFields | (Omit<Attribute, 'attributes'> & { readonly attributes?: readonly ActionAttribute[] });

/** A header schema that may have dynamic fields. */
export type ActionSchema = { readonly extensible?: boolean; readonly attributes: readonly ActionAttribute[] };

export type Action = {
  readonly name: string;
  readonly description?: string;
  readonly kind?: 'action' | 'metadata';
  /** It has one of these two. */
  readonly script?: string;
  readonly cards?: readonly ValueObject[];
  /** On each side, a schema goes before parameters. With neither, any value passes. */
  readonly inputParameters?: readonly Parameter[];
  readonly outputParameters?: readonly Parameter[];
  readonly input?: ActionSchema;
  readonly output?: ActionSchema;
};

/** A connector type without its actions, of which there may be thousands. */
export type TypeHead = {
  readonly name: string;
  readonly base: 'http';
  readonly description?: string;
  readonly parameters: readonly Parameter[];
  readonly script: string;
  /** Its connectors have a Connect button, whose code the script gets as `instanceJson`. */
  readonly authorization?: 'code';
};

export type ConnectorType = TypeHead & { readonly actions: readonly Action[] };

export type Connector = { readonly name: string; readonly type: string; readonly parameters: ValueObject };

/** An action of one connector, with all that it takes to run it. */
export type BoundAction = {
  readonly connector: string;
  readonly action: Action;
  /** The metadata actions that its schemas name. */
  readonly metadata: readonly Action[];
};

export type ActionRequest = BoundAction & { readonly inputs: ValueObject };

/** Secrets are masked in either. A failure is an answer too, so that a replay fails as the run did. */
export type ActionOutcome = { readonly result: Value } | { readonly failure: string; readonly field?: string };
