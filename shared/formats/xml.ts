// XML to values. An attribute is `@name`, text beside attributes or elements is `#text`, and a repeated element is a list.
import { parseXml as parseDocument, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { setKey, type Value, type ValueObject } from '../values/value.ts';
import { UnreadableFile } from './decode.ts';

/** Only those that are plain text. One that refers to another could grow without end, and an external one is never loaded. */
const PLAIN_ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"&<]{0,1000})"|'([^'&<]{0,1000})')\s*>/g;
const PROLOG_CHARACTERS = 100_000;

/** @throws UnreadableFile, which names line and column. */
export function parseXml(text: string, limits: Pick<Limits, 'nesting'> = DEFAULT_LIMITS): ValueObject {
  const root = parseRoot(text, limits);
  return Object.fromEntries([[root.name, valueOfElement(root, 1, limits.nesting)]]);
}

function parseRoot(text: string, { nesting }: Pick<Limits, 'nesting'>): XmlElement {
  // A declaration must come first, and a template or a paste often puts a line break before it.
  const [, before = '', declaration = ''] = /^\ufeff?(\s*)(<\?xml\s[^>]*>)?/.exec(text) ?? [];
  const source =
    declaration + before + text.slice(text.indexOf(before + declaration) + before.length + declaration.length);
  const entities = new Map<string, string>();
  for (const [, name, double, single] of source.slice(0, PROLOG_CHARACTERS).matchAll(PLAIN_ENTITY)) {
    entities.set(`&${name};`, double ?? single ?? '');
  }
  try {
    const { root } = parseDocument(source, { resolveUndefinedEntity: (entity) => entities.get(entity) });
    if (root) return root;
    throw new UnreadableFile('Not valid XML. It has no element.');
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(nesting);
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.slice(0, error.message.indexOf(' (line '));
    throw new UnreadableFile(`Not valid XML. ${reason} at line ${error.line}, column ${error.column}.`);
  }
}

function tooDeep(nesting: number): UnreadableFile {
  return new UnreadableFile(`The XML is nested deeper than the limit of ${nesting} levels.`);
}

function valueOfElement({ attributes, children }: XmlElement, depth: number, nesting: number): Value {
  if (depth > nesting) throw tooDeep(nesting);
  const elements = new Map<string, Value[]>();
  let text = '';
  for (const child of children) {
    if (child instanceof XmlText) text += child.text;
    if (!(child instanceof XmlElement)) continue;
    const named = elements.get(child.name) ?? [];
    named.push(valueOfElement(child, depth + 1, nesting));
    elements.set(child.name, named);
  }
  const object: Record<string, Value> = {};
  for (const [name, value] of Object.entries(attributes)) object[`@${name}`] = value;
  if (elements.size === 0 && Object.keys(object).length === 0) return text.trim();
  for (const [name, values] of elements) setKey(object, name, values.length === 1 ? (values[0] ?? null) : values);
  if (text.trim() !== '') object['#text'] = text.trim();
  return object;
}
