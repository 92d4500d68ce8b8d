// Reads cards and flows from the clipboard, as web pages print them.
import { childFlowFields, findCard } from '../cards/catalogue.ts';
import { parseJson, stringifyJson } from '../values/json.ts';
import { JsonError } from '../values/json-error.ts';
import { isList, isObject, mapValues, type Value, type ValueObject } from '../values/value.ts';
import { emptyFlow, type Flow } from './flow.ts';
import { FormatError } from './format-error.ts';
import { isEnvelope, mapTexts } from './input.ts';
import { readFlow } from './read-flow.ts';

const PAGE_SPACE = /[\u00a0\u2007\u202f]/g;
const TEXT_COMMENT_OR_PLACEHOLDER = /"(?:[^"\\\n]|\\.)*"|\/\/.*|<[^<>\n]*>/g;
/** What a placeholder is read as. */
const BLANK = '\0';
const NAME = 'Pasted flow';

/**
 * One card, a list of cards or a flow; a helper flow comes as a flow that holds nothing else.
 * @throws JsonError, FormatError
 */
export function readPasted(text: string): Flow {
  if (!/^\s*(?:\/\/.*\s*)*[[{]/.test(text)) throw notAFlow();
  const value = readPrintedJson(text);
  const items = isList(value) ? value : [value];
  const holdsCards = items.some((item) => isObject(item) && item.brick !== undefined);
  if (holdsCards) return readFlow({ name: NAME, cards: withoutBlanks(items) });
  if (!isObject(value) || (value.cards ?? value.zebricks) === undefined) throw notAFlow();
  const flow = flowWithoutBlanks({ name: NAME, ...value });
  const isHelper = value.zebricks !== undefined || value.variant !== undefined;
  return isHelper ? readFlow({ ...emptyFlow(NAME), flows: [flow] }) : readFlow(flow);
}

/** JSON with non-breaking spaces, `//` comments and `<placeholder>` values. Lines keep their numbers. */
export function readPrintedJson(text: string): Value {
  const plain = text.replace(PAGE_SPACE, ' ').replace(TEXT_COMMENT_OR_PLACEHOLDER, (part) => {
    if (part.startsWith('"')) return part;
    return part.startsWith('<') ? JSON.stringify(BLANK) : '';
  });
  return parseJson(plain);
}

/**
 * Cards that bring nothing along are written as they stand in a file. A non-breaking space that one really holds is
 * escaped, and so survives a paste.
 */
export function writeCopied(copied: Flow): string {
  const { cards, flows, layout, notes } = copied;
  const [first = null] = cards;
  const bare = cards.length === 1 ? first : cards;
  const escaped = (space: string): string => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return stringifyJson(flows || layout || notes ? copied : bare, 2).replace(PAGE_SPACE, escaped);
}

export function isUnreadable(error: unknown): error is JsonError | FormatError {
  return error instanceof JsonError || error instanceof FormatError;
}

function notAFlow(): JsonError {
  return new JsonError('Expected the JSON of a card, of a list of cards or of a flow');
}

function flowWithoutBlanks(flow: Value): Value {
  if (!isObject(flow)) return flow;
  return mapValues(flow, (part, key) => {
    if (key === 'flows' && isList(part)) return part.map(flowWithoutBlanks);
    return key === 'cards' || key === 'zebricks' ? withoutBlanks(part) : part;
  });
}

/** Drops the inputs that are placeholders, and the `{}` that a comment leaves where cards would go. */
function withoutBlanks(cards: Value): Value {
  if (isList(cards)) return cards.filter((card) => !isObject(card) || Object.keys(card).length > 0).map(withoutBlanks);
  if (isEnvelope(cards)) return { ...cards, _value: withoutBlanks(cards._value ?? null) };
  return isObject(cards) ? cardWithoutBlanks(cards) : cards;
}

function cardWithoutBlanks(card: ValueObject): Value {
  const { brick, inputs } = card;
  if (typeof brick !== 'string' || !isObject(inputs)) return card;
  const children = childFlowFields(findCard(brick)).map(([name]) => name);
  const given = Object.entries(inputs)
    .filter(([, raw]) => (isEnvelope(raw) ? (raw._script ?? raw._value) : raw) !== BLANK)
    .map(([name, raw]) => [
      name,
      children.includes(name) ? withoutBlanks(raw) : mapTexts(raw, (text) => (text === BLANK ? null : text)),
    ]);
  return { ...card, inputs: Object.fromEntries(given) };
}
