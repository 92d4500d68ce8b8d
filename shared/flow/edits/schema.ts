// Edits of the flow's input and output header schemas.

import type { FieldType } from '../../types/field-type.ts';
import type { Attribute, HeaderSchema } from '../../types/header-schema.ts';
import type { Flow } from '../flow.ts';
import { freeName } from './add.ts';
import { EditRefused } from './update.ts';

export type SchemaKey = 'input' | 'output';

/** An attribute's index at each level. Empty for the schema itself. */
export type Address = readonly number[];

type Attributes = readonly Attribute[];

const EMPTY: HeaderSchema = { extensible: false, attributes: [] };

export function setSchema(flow: Flow, key: SchemaKey, schema: HeaderSchema): Flow {
  return { ...flow, [key]: schema };
}

export function removeSchema(flow: Flow, key: SchemaKey): Flow {
  const { [key]: _removed, ...rest } = flow;
  return rest;
}

export function setExtensible(flow: Flow, key: SchemaKey, extensible: boolean): Flow {
  return { ...flow, [key]: { ...(flow[key] ?? EMPTY), extensible } };
}

/** Makes the schema if there is none. The newcomer is last, under a name that is free. */
export function addAttribute(flow: Flow, key: SchemaKey, parent: Address, kind: 'header' | 'field'): Flow {
  return updateChildren(flow, key, parent, (siblings) => {
    const name = freeName(kind === 'header' ? 'Header' : 'field', new Set(siblings.map((each) => each.name)));
    return [...siblings, kind === 'header' ? { name, attributes: [] } : { name, type: 'string' }];
  });
}

export function removeAttribute(flow: Flow, key: SchemaKey, address: Address): Flow {
  return updateAmongSiblings(flow, key, address, (siblings, index) => siblings.toSpliced(index, 1));
}

export function moveAttribute(flow: Flow, key: SchemaKey, address: Address, by: -1 | 1): Flow {
  return updateAmongSiblings(flow, key, address, (siblings, index, attribute) => {
    if (!siblings[index + by]) throw new EditRefused(`"${attribute.name}" is already ${by < 0 ? 'first' : 'last'}.`);
    return siblings.toSpliced(index, 1).toSpliced(index + by, 0, attribute);
  });
}

export function renameAttribute(flow: Flow, key: SchemaKey, address: Address, name: string): Flow {
  return updateAmongSiblings(flow, key, address, (siblings, index, attribute) => {
    const fault = nameFault(name, siblings.toSpliced(index, 1));
    if (fault) throw new EditRefused(fault);
    return siblings.with(index, { ...attribute, name });
  });
}

/** From the top down to the one at the address. */
export function attributesTo(flow: Flow, key: SchemaKey, address: Address): Attributes {
  const trail: Attribute[] = [];
  for (const index of address) trail.push(at((trail.at(-1) ?? flow[key])?.attributes ?? [], index));
  return trail;
}

export function nameFault(name: string, others: Attributes): string | undefined {
  if (name.trim() === '') return 'A name cannot be empty.';
  return others.some((other) => other.name === name) ? `The name "${name}" is already used here.` : undefined;
}

/** Only an object keeps fields of its own. */
export function setAttributeType(flow: Flow, key: SchemaKey, address: Address, { name, list }: FieldType): Flow {
  return updateAttribute(flow, key, address, ({ collection: _old, attributes, ...attribute }) => ({
    ...attribute,
    type: name,
    ...(list && { collection: true }),
    ...(name === 'object' && attributes && { attributes }),
  }));
}

export function setRequired(flow: Flow, key: SchemaKey, address: Address, required: boolean): Flow {
  return updateAttribute(flow, key, address, ({ required: _old, ...rest }) =>
    required ? { ...rest, required } : rest,
  );
}

function updateAttribute(flow: Flow, key: SchemaKey, address: Address, change: (old: Attribute) => Attribute): Flow {
  return updateAmongSiblings(flow, key, address, (siblings, index, old) => siblings.with(index, change(old)));
}

function updateAmongSiblings(
  flow: Flow,
  key: SchemaKey,
  address: Address,
  change: (siblings: Attributes, index: number, attribute: Attribute) => Attributes,
): Flow {
  const index = address.at(-1) ?? -1;
  return updateChildren(flow, key, address.slice(0, -1), (siblings) => change(siblings, index, at(siblings, index)));
}

function updateChildren(flow: Flow, key: SchemaKey, parent: Address, change: (old: Attributes) => Attributes): Flow {
  const descend = (attributes: Attributes, [index, ...rest]: Address): Attributes => {
    if (index === undefined) return change(attributes);
    const holder = at(attributes, index);
    return attributes.with(index, { ...holder, attributes: descend(holder.attributes ?? [], rest) });
  };
  const schema = flow[key] ?? EMPTY;
  return { ...flow, [key]: { ...schema, attributes: descend(schema.attributes, parent) } };
}

function at(attributes: Attributes, index: number): Attribute {
  const attribute = attributes[index];
  if (!attribute) throw new EditRefused('That field is no longer in the schema.');
  return attribute;
}
