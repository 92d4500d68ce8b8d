// Node paths, followed through the shape of a card's `source` as a run follows them through its value.
import { tried } from '../../../runtime/errors.ts';
import { DEFAULT_LIMITS } from '../../../runtime/limits.ts';
import { isText, listShape, type Shape, type Shapes, UNKNOWN } from '../../../types/shape.ts';
import { shapeOfConstant } from '../../../types/shape-of-value.ts';
import { readPath } from '../../../values/path.ts';
import { parseNodePath, readDocument, spellNodeName } from '../../jitterbit/nodes.ts';

/** A text is read as XML or JSON, which takes a sample that holds all of it. */
export function shapeOfDocument(source: Shape | undefined): Shape {
  if (!source || !isText(source)) return source ?? UNKNOWN;
  if (!source.sample) return UNKNOWN;
  const text = readPath(source.sample.preview.value, source.sample.path);
  return tried(() => shapeOfConstant(readDocument(text, DEFAULT_LIMITS).value)) ?? UNKNOWN;
}

/** The steps that can follow a path, as they are spelt. The root of JSON goes by `json`, and a list's items by `item`. */
export function stepsAfter(path: string, document: Shape): Shapes {
  const { steps } = parseNodePath(path);
  if (steps.length === 0) return document.kind === 'list' ? new Map([['json', document]]) : childrenOf(document);
  const node = nodeAt(path, document);
  const isWholeList = node.kind === 'list' && (steps.at(-1)?.name === 'json' || !node.item?.fields.size);
  return isWholeList && steps.at(-1)?.instance === 0 ? new Map([['item', node]]) : childrenOf(instanceOf(node));
}

/** What a path gives. Each `#` makes a list. */
export function shapeOfNodePath(path: string, document: Shape): Shape {
  const node = instanceOf(nodeAt(path, document));
  const leaf = path.endsWith('.') ? node : (node.fields.get('#text') ?? node);
  return parseNodePath(path).steps.reduce(
    (shape, { instance }) => (instance === 'every' ? listShape(shape) : shape),
    leaf,
  );
}

function nodeAt(path: string, document: Shape): Shape {
  return parseNodePath(path).steps.reduce((node, { name }, depth) => {
    const child = childrenOf(instanceOf(node)).get(name);
    const isItself = (name === 'json' && depth === 0) || (name === 'item' && node.kind === 'list');
    return child ?? (isItself ? node : UNKNOWN);
  }, document);
}

function instanceOf(node: Shape): Shape {
  return node.kind === 'list' ? (node.item ?? UNKNOWN) : node;
}

function childrenOf({ fields }: Shape): Shapes {
  return new Map(
    [...fields].flatMap(([key, field]) => (key === '#text' ? [] : [[spellNodeName(key), field] as const])),
  );
}
