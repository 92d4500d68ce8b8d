// The rows of header schemas, such as the flow's input and result, and of the values that a frame is given.
import type { Frame } from '#shared/flow/outline.ts';
import { type Attribute, type HeaderSchema, hasFields, typeOfAttribute } from '#shared/types/header-schema.ts';
import { type Shape, type Shapes, typeOfShape, UNKNOWN } from '#shared/types/shape.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import type { Path } from '#shared/values/path.ts';
import { portType } from './port-type.ts';
import type { PortRow, Row } from './rows.ts';

const REQUIRED = { form: 'fallback', text: 'required', isComputed: true } as const;

/** Those of a helper start with the loop names that its callers give it. */
export function inputRows(root: Frame, schema: HeaderSchema | undefined, shapes: Shapes | undefined): readonly Row[] {
  const input = shapes?.get('input') ?? UNKNOWN;
  const given = loopRows(root, shapes).filter(({ name }) => name !== 'input' && name !== 'trigger');
  const declared = schemaRows(schema?.attributes ?? [], (attribute, path) => ({
    ...fieldRow(attribute, path, input),
    side: 'output',
    reference: ['input', ...path],
  }));
  const whole: PortRow = { ...nameRow('input', input), path: [], help: 'All that the flow is given.' };
  return [...given, ...(declared.length > 0 ? declared : [whole])];
}

/** The headers that an action gives, with their fields. */
export function outputHeaderRows(id: string, headers: readonly Attribute[], outputs = UNKNOWN): readonly PortRow[] {
  return schemaRows(headers, (attribute, path) => ({
    ...fieldRow(attribute, path, outputs),
    side: 'output',
    reference: [id, ...path],
  }));
}

export function resultRows({ attributes }: HeaderSchema): readonly Row[] {
  return schemaRows(attributes, (attribute, path) => ({
    ...fieldRow(attribute, path, UNKNOWN),
    wanted: typeOfAttribute(attribute),
    written: attribute.required ? REQUIRED : undefined,
  }));
}

export function loopRows({ names }: Frame, shapes: Shapes | undefined): readonly PortRow[] {
  return [...new Set(names)].map((name) => nameRow(name, shapes?.get(name) ?? UNKNOWN));
}

/** Fields without a header come first, where they cannot be taken for those of the header above them. */
export function schemaRows(
  attributes: readonly Attribute[],
  port: (attribute: Attribute, path: Path) => PortRow,
): readonly PortRow[] {
  const tops = distinct(attributes);
  return [
    ...tops.filter((top) => !hasFields(top)).map((top) => port(top, [top.name])),
    ...tops
      .filter(hasFields)
      .flatMap((header) => [
        { ...port(header, [header.name]), isHeader: true },
        ...distinct(header.attributes ?? []).map((field) => port(field, [header.name, field.name])),
      ]),
  ];
}

function nameRow(name: string, shape: Shape): PortRow {
  return { kind: 'port', side: 'output', name, path: [name], reference: [name], type: typeOfShape(shape) };
}

function fieldRow(attribute: Attribute, path: Path, whole: Shape): PortRow {
  const type = portType(typeOfAttribute(attribute), shapeAt(whole, path));
  return { kind: 'port', side: 'input', name: attribute.name, path, type };
}

function distinct(attributes: readonly Attribute[]): readonly Attribute[] {
  return [...new Map(attributes.map((attribute) => [attribute.name, attribute])).values()];
}
