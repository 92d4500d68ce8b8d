// Header schemas, ahead of the run: the shape that one gives, and where a shape cannot meet one.
import { didYouMean } from '../script/suggest.ts';
import { formatPath, type Path } from '../values/path.ts';
import { fitted, misfitOf } from './fit.ts';
import { type Attribute, type HeaderSchema, isHeader, type SchemaSide, typeOfAttribute } from './header-schema.ts';
import { itemOf } from './join.ts';
import {
  describeShape,
  describeType,
  hasKeys,
  listShape,
  NOTHING,
  objectShape,
  type Shape,
  severityOf,
  shapeOfType,
  UNKNOWN,
} from './shape.ts';
import { stepInto } from './shape-steps.ts';

export interface SchemaFault {
  readonly severity: 'error' | 'warning';
  /** The header or the field at the top, if the fault lies in one. */
  readonly top: string | undefined;
  readonly message: string;
}

/** @param given The value before the schema is applied, which tells more of what the schema leaves open. */
export function shapeOfSchema({ attributes, extensible }: HeaderSchema, given: Shape = UNKNOWN): Shape {
  function ofObject(declared: readonly Attribute[], object: Shape): Shape {
    const fields = declared.map((each) => [each.name, ofField(each, stepInto(object, each.name))] as const);
    if (!extensible) return objectShape(fields, undefined, 'declared');
    return objectShape([...fields, ...object.fields, ...fields], UNKNOWN, 'declared');
  }
  function ofField(attribute: Attribute, part: Shape): Shape {
    const type = typeOfAttribute(attribute);
    const inner = innerAttributes(attribute);
    if (!inner) return type.name === '*' || type.name === 'object' ? fitted(part, type) : shapeOfType(type, 'declared');
    return type.list ? listShape(ofObject(inner, itemOf(part)), 'declared') : ofObject(inner, part);
  }
  return ofObject(attributes, given);
}

/** An object field that declares no fields of its own is taken as it is. */
function innerAttributes(attribute: Attribute): readonly Attribute[] | undefined {
  const { attributes } = attribute;
  if (typeOfAttribute(attribute).name !== 'object') return undefined;
  return attributes?.length || isHeader(attribute) ? attributes : undefined;
}

/** What `applySchema` would fail with, and the fields that it would drop. */
export function faultsAgainstSchema(given: Shape, schema: HeaderSchema, side: SchemaSide): readonly SchemaFault[] {
  const faults: SchemaFault[] = [];
  const report = (restsOn: Shape, [top]: Path, message: string): void => {
    faults.push({ severity: severityOf(restsOn), top, message });
  };

  function checkObject(object: Shape, attributes: readonly Attribute[], path: Path): void {
    for (const attribute of attributes) {
      const place = [...path, attribute.name];
      const part = object.fields.get(attribute.name) ?? object.item;
      const isTopHeader = path.length === 0 && isHeader(attribute);
      if (part) checkField(part, attribute, place);
      else if (isTopHeader && side === 'result')
        report(object, place, `The result lacks the header "${attribute.name}".`);
      else if (attribute.required) report(object, place, `The ${side} field "${formatPath(place)}" is required.`);
      else if (isTopHeader) checkObject({ ...NOTHING, basis: object.basis }, attribute.attributes ?? [], place);
    }
    // A result often holds more than is declared, and is trimmed on purpose.
    if (schema.extensible || side === 'result' || object.basis !== 'inferred') return;
    const names = attributes.map(({ name }) => name);
    for (const name of object.fields.keys()) {
      if (names.includes(name) || path.length > 1) continue;
      const message = `The called flow does not take "${formatPath([...path, name])}", and drops it.`;
      faults.push({ severity: 'warning', top: path[0] ?? name, message: message + didYouMean(name, names) });
    }
  }

  function checkField(part: Shape, attribute: Attribute, place: Path): void {
    const type = typeOfAttribute(attribute);
    const misfit = misfitOf(part, type);
    const wrong = `must be ${describeType(type)}, but it is ${describeShape(part)}`;
    if (misfit) report(misfit, place, `The ${side} field "${formatPath(place)}" ${wrong}.`);
    const object = type.list ? part.item : part;
    const inner = innerAttributes(attribute);
    if (!misfit && inner && object && hasKeys(object)) checkObject(object, inner, place);
  }

  if (hasKeys(given)) checkObject(given, schema.attributes, []);
  else if (misfitOf(given, { name: 'object', list: false })) {
    report(given, [], `The ${side} must be an object with the declared fields, but it is ${describeShape(given)}.`);
  }
  return faults;
}
