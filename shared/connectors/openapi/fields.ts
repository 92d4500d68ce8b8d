// From the outline of a schema to an action's input parameters, and to the attributes of its output.
import type { Attribute } from '../../types/header-schema.ts';
import { shorten, toText } from '../../values/text.ts';
import type { DataType, Parameter } from '../model.ts';
import { textOf } from './document.ts';
import { choicesOf, mayBeNull, type Outline } from './outline.ts';

const LONGEST_HELP = 300;
const LINK = /\[([^[\]]*)\]\([^()]*\)/g;
const EMPHASIS = /\*\*|`|<\/?(?:p|b|i|em|strong|code)>|(?<=^|\s)_(?=\p{Lu})|(?<=[.*])_(?=\s|$)/gu;
const DATA_TYPES = {
  string: 'string',
  number: 'number',
  boolean: 'bool',
  file: 'file',
  object: 'object',
  array: 'array',
  any: 'any',
} as const;

/** Its first paragraph, as plain text. */
export function helpOf(markdown: string): string | undefined {
  const [paragraph = ''] = markdown.slice(0, 4 * LONGEST_HELP).split(/\n\s*\n/);
  const plain = paragraph
    .replace(LINK, '$1')
    .replace(EMPHASIS, '')
    .replace(/<br ?\/?>|\s+/g, ' ');
  return shorten(plain.trim(), LONGEST_HELP) || undefined;
}

/** The service's own default is told and not sent, so that it stays the service's to change. */
export function parameterOf(name: string, outline: Outline, isRequired: boolean, description = ''): Parameter {
  const { schema, item, kind } = outline;
  const single = item ?? outline;
  const fallback = schema.default === undefined || schema.default === null ? '' : `Default: ${toText(schema.default)}.`;
  const properties = single.fields
    ?.filter((field) => field.schema.readOnly !== true && field.name !== '')
    .map((field) => parameterOf(field.name, field, field.isRequired && !mayBeNull(field.schema)));
  return {
    name,
    description: [helpOf(description || textOf(schema.description)), fallback].filter(Boolean).join(' ') || undefined,
    dataType: dataTypeOf(outline),
    of: kind === 'array' ? (item && item.kind !== 'array' && dataTypeOf(item)) || 'any' : undefined,
    properties: properties?.length ? properties : undefined,
    controlType: schema.format === 'password' ? 'password' : undefined,
    pickList: single.kind === 'boolean' ? undefined : choicesOf(single.schema),
    optional: isRequired ? undefined : true,
  };
}

function dataTypeOf({ kind, schema: { format } }: Outline): DataType {
  if (kind === 'string' && format === 'date') return 'date';
  return kind === 'string' && format === 'date-time' ? 'date_time' : DATA_TYPES[kind];
}

/** Dates stay texts, since a reply must not fail for spelling one in its own way. */
export function attributeOf(name: string, outline: Outline): Attribute {
  const isList = outline.kind === 'array';
  const { kind = 'any', fields }: Partial<Outline> = isList ? (outline.item ?? {}) : outline;
  const shown = fields?.filter(({ schema }) => schema.writeOnly !== true);
  return {
    name,
    type: kind === 'any' || kind === 'array' || kind === 'file' ? '*' : kind,
    ...(isList && { collection: true }),
    ...(shown?.length ? { attributes: shown.map((field) => attributeOf(field.name, field)) } : {}),
  };
}
