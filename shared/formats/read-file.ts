// The one reader of users' data files: JSON, JSON Lines or CSV.
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { type JsonLimits, parseJson } from '../values/json.ts';
import { JsonError } from '../values/json-error.ts';
import type { Value } from '../values/value.ts';
import { parseCsv } from './csv.ts';
import { decodeFile, UnreadableFile } from './decode.ts';

export interface FileContent {
  readonly value: Value;
  /** What the reader decided that the user should know. */
  readonly notes: readonly string[];
}

const CSV_NAME = /\.(?:csv|tsv)$/i;
const LINES_NAME = /\.(?:jsonl|ndjson)$/i;
const JSON_NAME = /\.json$/i;
const INDENTED_LIST = /^\s*\[[ \t]*[\r\n]/;
const JSON_START = /^\s*(?:[[{]|(?:"(?:[^"\\\n]|\\.){0,10000}"|-?\d[\d.eE+-]*|true|false|null)\s*$)/;

/**
 * The file's name decides its format where it can, and its content where not.
 * @throws UnreadableFile, which names the cause and the line.
 */
export function readDataFile(
  bytes: Uint8Array,
  fileName: string,
  limits: Limits = DEFAULT_LIMITS,
  encoding?: string,
): FileContent {
  const { text, note } = decodeFile(bytes, encoding);
  const notes = note ? [note] : [];
  if (text.trim() === '') throw new UnreadableFile('The file is empty.');
  if (LINES_NAME.test(fileName) && !INDENTED_LIST.test(text)) {
    return { value: readJsonLines(text, limits), notes };
  }
  if (JSON_NAME.test(fileName) || (!CSV_NAME.test(fileName) && JSON_START.test(text))) {
    return { value: readJsonText(text, limits), notes };
  }
  if (!CSV_NAME.test(fileName) && /^\s*</.test(text)) {
    throw new UnreadableFile('The file is XML or HTML. It must be JSON, JSON Lines or CSV.');
  }
  const csv = parseCsv(text);
  return { value: csv.rows, notes: [...notes, ...csv.notes] };
}

/**
 * A flow file, a bundle or a request.
 * @throws UnreadableFile
 */
export function readJsonFile(bytes: Uint8Array, limits: JsonLimits = DEFAULT_LIMITS): Value {
  return readOneJson(decodeFile(bytes).text, limits);
}

/** @throws UnreadableFile */
export function readOneJson(text: string, limits: JsonLimits): Value {
  if (text.trim() === '') throw new UnreadableFile('Expected JSON, but found nothing.');
  return explained(() => parseJson(text, limits));
}

/**
 * JSON, or JSON Lines as a list.
 * @throws UnreadableFile
 */
export function readJsonText(text: string, limits: Limits): Value {
  return explained(() => parseJsonOrLines(text, limits));
}

/** @throws UnreadableFile */
export function readJsonLines(text: string, limits: Limits): Value {
  return explained(() => parseJsonLines(text, limits));
}

function explained(parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    throw new UnreadableFile(`${error.line === undefined ? '' : 'Not valid JSON. '}${error.message}.`);
  }
}

/** JSON Lines often come under the name .json. They are known by a first line that is a value by itself. */
function parseJsonOrLines(text: string, limits: Limits): Value {
  try {
    return parseJson(text, limits);
  } catch (error) {
    const firstLine = /\S[^\r\n]*/.exec(text)?.[0] ?? '';
    if (!isJson(firstLine) || firstLine.trim() === text.trim()) throw error;
    return parseJsonLines(text, limits);
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function parseJsonLines(text: string, limits: Limits): Value {
  const items: Value[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      if (line.trim() !== '') items.push(parseJson(line, limits));
    } catch (error) {
      throw error instanceof JsonError ? new JsonError(error.reason, index + 1, error.column ?? 1) : error;
    }
  }
  return items;
}
