// The header schema that a sample suggests.
import type { Attribute, HeaderSchema } from './header-schema.ts';
import { type Shape, typeOfShape } from './shape.ts';

/** An object at the top becomes a header. Nothing is required, since a sample cannot tell. */
export function schemaOfSample({ fields }: Shape): HeaderSchema {
  const attributes = [...fields].map(([name, shape]) =>
    shape.kind === 'object' && shape.fields.size > 0 ? { name, attributes: fieldsOf(shape) } : fieldOf(name, shape),
  );
  return { extensible: false, attributes };
}

function fieldsOf({ fields }: Shape): readonly Attribute[] {
  return [...fields].map(([name, shape]) => fieldOf(name, shape));
}

function fieldOf(name: string, shape: Shape): Attribute {
  const { name: type, list } = typeOfShape(shape);
  const attributes = fieldsOf(list ? (shape.item ?? shape) : shape);
  return { name, type, ...(list && { collection: true }), ...(attributes.length > 0 && { attributes }) };
}
