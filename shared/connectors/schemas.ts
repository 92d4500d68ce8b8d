// An action's header schemas, with their dynamic fields listed or left open.
import type { Attribute, HeaderSchema } from '../types/header-schema.ts';
import type { Action, ActionAttribute, ActionSchema, DynamicFields } from './model.ts';
import { schemaOfParameters } from './parameters.ts';

/** The names that each metadata action has listed, by its name. */
export type ListedFields = Readonly<Record<string, readonly string[]>>;

function isDynamic(attribute: ActionAttribute): attribute is DynamicFields {
  return 'metadata' in attribute;
}

export function dynamicFieldsOf({ input, output }: Action): readonly DynamicFields[] {
  const within = (attributes: readonly ActionAttribute[] = []): DynamicFields[] =>
    attributes.flatMap((attribute) => (isDynamic(attribute) ? [attribute] : within(attribute.attributes)));
  return [...within(input?.attributes), ...within(output?.attributes)];
}

/** With these, a header shows its fixed fields before the others are known. */
export function emptyListsOf(action: Action): ListedFields {
  return Object.fromEntries(dynamicFieldsOf(action).map(({ metadata }) => [metadata, []]));
}

/** `undefined` for an action that takes parameters, or anything. */
export function inputSchemaOf({ input }: Action, listed: ListedFields): HeaderSchema | undefined {
  return resolved(input, listed);
}

/** `undefined` for an action that declares no outputs. */
export function outputSchemaOf({ output, outputParameters }: Action, listed: ListedFields): HeaderSchema | undefined {
  return resolved(output, listed) ?? (outputParameters?.length ? schemaOfParameters(outputParameters) : undefined);
}

/** An object whose fields have not been listed may have any. */
function resolved(schema: ActionSchema | undefined, listed: ListedFields): HeaderSchema | undefined {
  if (!schema?.attributes?.length) return undefined;
  const isOpen = (attributes: readonly ActionAttribute[]): boolean =>
    attributes.some((attribute) => isDynamic(attribute) && !Object.hasOwn(listed, attribute.metadata));

  function resolve(attributes: readonly ActionAttribute[]): Attribute[] {
    const fixed = new Set(attributes.flatMap((attribute) => (isDynamic(attribute) ? [] : [attribute.name])));
    return attributes.flatMap((attribute): Attribute[] => {
      if (isDynamic(attribute)) {
        const names = Object.hasOwn(listed, attribute.metadata) ? listed[attribute.metadata] : [];
        return [...new Set(names)].filter((name) => !fixed.has(name)).map((name) => ({ name, type: 'string' }));
      }
      const { attributes: inner, ...own } = attribute;
      if (!inner) return [own];
      return [isOpen(inner) ? { ...own, type: 'object' } : { ...own, attributes: resolve(inner) }];
    });
  }
  return { extensible: schema.extensible || isOpen(schema.attributes), attributes: resolve(schema.attributes) };
}
