// An operation's inputs: the action's parameters, and the inputs of the HTTP card that sends them.
import { mediaTypeOf } from '../../http/message.ts';
import { literalTemplate, templateFor } from '../../script/template.ts';
import type { Value, ValueObject } from '../../values/value.ts';
import type { Parameter } from '../model.ts';
import type { Operation } from './description.ts';
import { type ApiDocument, listOf, objectOf, type Tell, textOf } from './document.ts';
import { parameterOf } from './fields.ts';
import { type Outline, outlineOf } from './outline.ts';

export interface ImportedRequest {
  readonly parameters: readonly Parameter[];
  readonly inputs: ValueObject;
}

/** A parameter of the path, the query or the headers. */
interface Placed {
  readonly place: string;
  /** As the service knows it. */
  readonly key: string;
  readonly written: ValueObject;
  readonly outline: Outline;
  readonly parameter: Parameter;
}

const BODY = 'body';
const SET_OTHERWISE = /^(?:accept|content-type|content-length|authorization)$/i;
const SEPARATORS = new Map(
  Object.entries({ csv: ',', ssv: ' ', tsv: '\t', pipes: '|', form: ',', spaceDelimited: ' ', pipeDelimited: '|' }),
);
const BODY_TYPES = [/[/+]json$|^\*\/\*$/, /x-www-form-urlencoded$/, /^multipart\/form-data$/, /./];

export function importRequest(operation: Operation, document: ApiDocument, tell: Tell): ImportedRequest {
  const byPlace = new Map<string, ValueObject>();
  for (const [, name = ''] of operation.path.matchAll(/\{([^{}]+)\}/g))
    byPlace.set(`path ${name}`, { in: 'path', name, type: 'string' });
  for (const each of operation.parameters.map((value) => document.resolve(value, tell))) {
    if (textOf(each.name) !== '') byPlace.set(`${textOf(each.in)} ${textOf(each.name)}`, each);
  }
  const declared = [...byPlace.values()];
  const body = importBody(operation, declared, document, tell);
  const taken = new Set(body ? [BODY] : []);
  const placed = declared.flatMap((written): Placed[] => {
    const [place, key] = [textOf(written.in), textOf(written.name)];
    if (place === 'body' || place === 'formData' || (place === 'header' && SET_OTHERWISE.test(key))) return [];
    if (!['path', 'query', 'header'].includes(place)) {
      tell(`The ${place} parameter "${key}" is left out.`);
      return [];
    }
    const name = taken.has(key) ? `${key} (${place})` : key;
    taken.add(name);
    const content = Object.values(objectOf(written.content)).map((media) => objectOf(media).schema);
    const found = outlineOf(written.schema ?? content[0] ?? written, document, tell);
    const isFlattened = place === 'path' && (found.kind === 'array' || found.kind === 'object');
    if (isFlattened) tell(`The path parameter "${key}" is taken as a text, with its parts joined.`);
    const outline: Outline = isFlattened ? { kind: 'string', schema: {} } : found;
    const parameter = parameterOf(
      name,
      outline,
      place === 'path' || written.required === true,
      textOf(written.description),
    );
    return [{ place, key, written, outline, parameter }];
  });

  const within = (place: string): readonly Placed[] => placed.filter((each) => each.place === place);
  const url = operation.path
    .split(/\{([^{}]+)\}/)
    .map((part, at) => (at % 2 === 0 ? literalTemplate(part) : templatesOf(within('path'))[part]));
  return {
    parameters: [...placed.map(({ parameter }) => parameter), ...(body ? [body.parameter] : [])],
    inputs: {
      method: operation.method,
      url: `/${url.join('').replace(/^\//, '')}`,
      ...(within('query').length > 0 && { query: queryOf(within('query'), document) }),
      headers: templatesOf(within('header')),
      ...(body && { body: templateFor(['input', BODY]), contentType: literalTemplate(body.contentType) }),
    },
  };
}

function templatesOf(placed: readonly Placed[]): Readonly<Record<string, string>> {
  return Object.fromEntries(placed.map(({ key, parameter }) => [key, templateFor(['input', parameter.name])]));
}

/** Templates where each value goes as it is; else a script, which joins lists and spreads objects. */
function queryOf(placed: readonly Placed[], { isSwagger }: ApiDocument): Value {
  const quoted = (text: string): string => `'${text.replace(/[\\']/g, '\\$&').replace(/[\r\n]/g, ' ')}'`;
  let needsScript = false;
  const entries = placed.map(({ key, written, outline: { kind }, parameter }) => {
    const value = `$.input[${quoted(parameter.name)}]`;
    const style = textOf(isSwagger ? (written.collectionFormat ?? 'csv') : (written.style ?? 'form'));
    const isExploded = isSwagger ? style === 'multi' : (written.explode ?? style === 'form') === true;
    const isPlain = written.content !== undefined || (kind === 'array' ? isExploded : kind !== 'object');
    if (isPlain) return `${quoted(key)}: ${value}`;
    needsScript = true;
    const separator = quoted(SEPARATORS.get(style) ?? ',');
    if (kind === 'array') return `${quoted(key)}: ${value}?.join(${separator})`;
    if (style === 'deepObject')
      return `*: (${value} ?: [:]).collectEntries { k, v -> [${quoted(`${key}[`)} + k + ']', v] }`;
    return isExploded
      ? `*: (${value} ?: [:])`
      : `${quoted(key)}: ${value}?.collectMany { k, v -> [k, v] }?.join(${separator})`;
  });
  return needsScript ? { _script: `[\n${entries.map((entry) => `  ${entry},\n`).join('')}]` } : templatesOf(placed);
}

function importBody(
  { method, written }: Operation,
  declared: readonly ValueObject[],
  document: ApiDocument,
  tell: Tell,
): { readonly parameter: Parameter; readonly contentType: string } | undefined {
  const body = document.isSwagger
    ? swaggerBody(declared, listOf(written.consumes ?? document.root.consumes))
    : document.resolve(written.requestBody, tell);
  const content = objectOf(body.content);
  const [type] = BODY_TYPES.flatMap((pattern) =>
    Object.keys(content).filter((each) => pattern.test(mediaTypeOf(each))),
  );
  if (type === undefined) return undefined;
  if (method === 'GET' || method === 'HEAD') {
    tell(`Its body is left out, since a ${method} sends none.`);
    return undefined;
  }
  const found = outlineOf(objectOf(content[type]).schema, document, tell);
  const isStructured = BODY_TYPES.slice(0, -1).some((pattern) => pattern.test(mediaTypeOf(type)));
  const isText = /^text\/|[/+](?:xml|yaml)$/.test(mediaTypeOf(type));
  if (!isStructured && (found.kind === 'object' || found.kind === 'array'))
    tell(`Its body is taken as a whole, in ${type}, and not by its fields.`);
  const outline: Outline = isStructured ? found : { kind: isText ? 'string' : 'file', schema: {} };
  return {
    parameter: parameterOf(BODY, outline, body.required === true, textOf(body.description)),
    contentType: type.includes('*') ? '' : type,
  };
}

/** As OpenAPI 3 would say it. */
function swaggerBody(declared: readonly ValueObject[], consumes: readonly Value[]): ValueObject {
  const contentOf = (types: readonly string[], schema: Value): ValueObject =>
    Object.fromEntries(types.map((type) => [type, { schema }]));
  const whole = declared.find((each) => each.in === 'body');
  if (whole)
    return {
      ...whole,
      content: contentOf(consumes.length > 0 ? consumes.map(textOf) : ['application/json'], whole.schema ?? null),
    };
  const fields = declared.filter((each) => each.in === 'formData');
  if (fields.length === 0) return {};
  const required = fields.filter((each) => each.required === true).map(({ name }) => textOf(name));
  const properties = Object.fromEntries(fields.map((each) => [textOf(each.name), each]));
  const isMultipart = fields.some(({ type }) => type === 'file') || consumes[0] === 'multipart/form-data';
  const type = isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
  return { required: required.length > 0, content: contentOf([type], { type: 'object', properties, required }) };
}
