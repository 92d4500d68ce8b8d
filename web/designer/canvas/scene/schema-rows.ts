// The rows of the nodes that are no cards: the flow's input and result, and the values of a loop.
import type { Frame } from '#shared/flow/outline.ts';
import { ANY, single, typeLabel } from '#shared/types/field-type.ts';
import { type Attribute, type HeaderSchema, isHeader, typeOfAttribute } from '#shared/types/header-schema.ts';
import type { Path } from '#shared/values/path.ts';
import type { PortRow, Row } from './rows.ts';

const WHOLE_INPUT: PortRow = {
  kind: 'port',
  side: 'output',
  name: 'input',
  path: [],
  type: ANY,
  help: 'All that the flow is given.',
  written: { form: 'fallback', text: 'any JSON', isComputed: true },
};

export function inputRows(schema: HeaderSchema | undefined): readonly Row[] {
  const rows = schema ? schemaRows(schema, 'output') : [];
  return rows.length > 0 ? rows : [WHOLE_INPUT];
}

export function resultRows(schema: HeaderSchema): readonly Row[] {
  return schemaRows(schema, 'input');
}

export function loopRows({ names }: Frame): readonly Row[] {
  return [...new Set(names)].map((name) => {
    const type = name === 'index' ? single('number') : ANY;
    return { kind: 'port', side: 'output', name, path: [name], type };
  });
}

/** Fields without a header come first, where they cannot be taken for those of the header above them. */
function schemaRows({ attributes }: HeaderSchema, side: PortRow['side']): readonly Row[] {
  const port = (attribute: Attribute, within: Path): Row => {
    const { name, required } = attribute;
    const type = typeOfAttribute(attribute);
    const text = required ? 'required' : typeLabel(type);
    return {
      kind: 'port',
      side,
      name,
      path: [...within, name],
      type,
      written: { form: 'fallback', text, isComputed: true },
    };
  };
  // The fields of a collection are those of its items, which no single reference reaches.
  const hasPorts = (top: Attribute): boolean => isHeader(top) && !top.collection && Boolean(top.attributes?.length);
  const tops = distinct(attributes);
  return [
    ...tops.filter((top) => !hasPorts(top)).map((top) => port(top, [])),
    ...tops
      .filter(hasPorts)
      .flatMap(({ name, attributes: fields = [] }): Row[] => [
        { kind: 'header', name },
        ...distinct(fields).map((field) => port(field, [name])),
      ]),
  ];
}

function distinct(attributes: readonly Attribute[]): readonly Attribute[] {
  return [...new Map(attributes.map((attribute) => [attribute.name, attribute])).values()];
}
