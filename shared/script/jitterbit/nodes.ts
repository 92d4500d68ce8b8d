// Node paths, which read the card's `source`: XML text, JSON text or a value.
import { UnreadableFile } from '../../formats/decode.ts';
import { readJsonText } from '../../formats/read-file.ts';
import { parseXml } from '../../formats/xml.ts';
import type { Limits } from '../../runtime/limits.ts';
import { getKey, isContainer, isList, isObject, type Value } from '../../values/value.ts';
import { ArrayList, List } from '../groovy/values/lists.ts';
import { Entry, MapValue, TableMap } from '../groovy/values/maps.ts';
import { type GroovyValue, textOf } from '../groovy/values/value.ts';
import { copyOf, refuse } from './values.ts';

export interface Document {
  readonly value: Value;
  readonly isXml: boolean;
}

interface NodeStep {
  readonly name: string;
  /** `#` takes every instance, and `#2` the second. Without either, it is the first. */
  readonly instance: number | 'every';
}

export interface NodePath {
  readonly steps: readonly NodeStep[];
  /** It ends in a dot, and means the element itself and not its text. */
  readonly isElement: boolean;
}

/** An element of XML has no attributes but those with an `@`. */
class XmlElement extends TableMap {}

export function parseNodePath(text: string): NodePath {
  const steps = text
    .split(/[$.]/)
    .filter(Boolean)
    .map((step): NodeStep => {
      const [name = '', number] = step.split('#');
      return { name, instance: number === '' ? 'every' : Number(number ?? 1) - 1 };
    });
  return { steps, isElement: text.endsWith('.') };
}

export function readDocument(source: Value | undefined, limits: Limits): Document {
  if (source === undefined)
    refuse('A node path reads the field "source", and the card has none. Add it, with XML or JSON.');
  if (typeof source !== 'string') return { value: source, isXml: false };
  const isXml = source.trimStart().startsWith('<');
  try {
    return { value: isXml ? parseXml(source, limits) : readJsonText(source, limits), isXml };
  } catch (error) {
    if (error instanceof UnreadableFile) refuse(`The field "source" cannot be read. ${error.message}`);
    throw error;
  }
}

export function readNodes({ value, isXml }: Document, { steps, isElement }: NodePath): GroovyValue {
  function from(node: Value, depth: number): GroovyValue {
    const step = steps[depth];
    if (!step) return leaf(node);
    const found = childOf(node, step.name, depth);
    // Paths into JSON name a list and then its `item`, as in orders.item#.id.
    if (isList(found) && step.instance === 0 && steps[depth + 1]?.name === 'item' && !hasItemKey(found))
      return from(found, depth + 1);
    const instances = isList(found) ? found : [found].filter((one) => one !== null);
    if (step.instance !== 'every') return from(instances[step.instance] ?? null, depth + 1);
    return new ArrayList(instances.map((instance) => from(instance, depth + 1)));
  }
  function leaf(node: Value): GroovyValue {
    if (!isObject(node)) return copyOf(node);
    if (!isElement && node['#text'] !== undefined) return copyOf(node['#text']);
    const element = isXml ? new XmlElement() : new TableMap();
    for (const [key, part] of Object.entries(node)) element.put(key, copyOf(part));
    return element;
  }
  return from(value, 0);
}

function hasItemKey([first]: readonly Value[]): boolean {
  return isObject(first) && Object.hasOwn(first, 'item');
}

/** A path spells the signs that a name cannot have as `_`. */
export function spellNodeName(key: string): string {
  return key.replace(/^@/, '').replace(/[^\p{L}\w]/gu, '_');
}

/** The root of JSON has no name, and goes by `json`. */
function childOf(node: Value, name: string, depth: number): Value {
  if (!isContainer(node)) return null;
  const root = depth === 0 && name === 'json' ? node : null;
  if (isList(node)) return name === 'item' ? node : root;
  const respelt = (): string => Object.keys(node).find((key) => spellNodeName(key) === name) ?? name;
  return getKey(node, name) ?? getKey(node, respelt()) ?? root;
}

function entriesOf(node: GroovyValue): readonly Entry[] {
  if (node instanceof List) return entriesOf(node.at(0));
  return node instanceof MapValue ? node.entries() : [];
}

const isAttribute = ({ name }: Entry): boolean => textOf(name).startsWith('@');

/** JSON has no attributes, so there an object's plain fields stand for them. */
export function attributesOf(node: GroovyValue): readonly Entry[] {
  const marked = entriesOf(node).filter(isAttribute);
  if (marked.length === 0 && !(node instanceof XmlElement)) return simpleElementsOf(node);
  return marked.map(({ name, value }) => new Entry(textOf(name).slice(1), value));
}

/** Those that hold a text and no elements. Of one that is repeated, the first. */
export function simpleElementsOf(node: GroovyValue): readonly Entry[] {
  return entriesOf(node).flatMap((entry) => {
    if (isAttribute(entry) || entry.name === '#text') return [];
    const first = entry.value instanceof List ? entry.value.at(0) : entry.value;
    if (first instanceof List) return [];
    if (!(first instanceof MapValue)) return [new Entry(entry.name, first)];
    const isSimple = first.size > 0 && first.entries().every((part) => isAttribute(part) || part.name === '#text');
    return isSimple ? [new Entry(entry.name, first.get('#text') ?? '')] : [];
  });
}
