import type { FieldType } from '#shared/types/field-type.ts';
import { type Shape, typeOfShape } from '#shared/types/shape.ts';

/** The type that a field asks for stands. Where it leaves that open, the type of what the field is given does. */
export function portType(wanted: FieldType, given: Shape | undefined): FieldType {
  const found = given && typeOfShape(given);
  return found && wanted.name === '*' && (found.list || !wanted.list) ? found : wanted;
}
