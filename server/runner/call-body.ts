// Reads the body of a webhook's call, by its type.
import { isAscii, isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { byName } from '#shared/formats/by-name.ts';
import { readJsonFile, readJsonLines, readJsonText, readOneJson } from '#shared/formats/read-file.ts';
import { parseXml } from '#shared/formats/xml.ts';
import { type Headers, mediaTypeOf } from '#shared/http/message.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import type { Value } from '#shared/values/value.ts';
import { fileValueOf } from '../file-value.ts';
import { fileNameOf, isText, textOf } from '../outbound/content.ts';
import { TooLarge, unpack } from '../outbound/read-body.ts';
import { Refusal, refusalOf } from '../refusal.ts';
import type { StoredFile } from '../store/files.ts';

export interface CallBody {
  readonly value: Value;
  /** The bytes that came are this value as JSON, and can be stored as they are. */
  readonly isJson?: boolean;
  readonly files?: readonly StoredFile[];
}

const MOST_FIELDS = 10_000;
const LOOKS_LIKE_JSON = /^\s*[[{]/;

/** @throws Refusal */
export async function readCallBody(sent: Uint8Array, headers: Headers, limits: Limits): Promise<CallBody> {
  const packed = Buffer.from(sent.buffer, sent.byteOffset, sent.length);
  const bytes = headers['content-encoding'] ? await unpacked(packed, headers, limits) : packed;
  if (bytes.length === 0) return { value: null };
  const type = headers['content-type'] ?? '';
  const media = mediaTypeOf(type);
  const isForm = media === 'application/x-www-form-urlencoded';
  const asJson = (): CallBody =>
    /charset="?(?!"?utf-?8)/i.test(type)
      ? { value: readJsonText(textOf(bytes, type), limits) }
      : { value: readJson(bytes, limits), isJson: bytes === packed };

  if (/[/+]json$/.test(media)) return asJson();
  // curl calls every body a form, unless it is told otherwise.
  if ((isForm || media === '') && LOOKS_LIKE_JSON.test(bytes.toString('latin1', 0, 100))) {
    const json = unlessRefused(asJson);
    if (json) return json;
  }
  if (isForm) return { value: readForm(bytes, type) };
  if (media === 'multipart/form-data') return readParts(bytes, type, limits);
  if (/[/-](?:ndjson|jsonl)$/.test(media)) return { value: readJsonLines(textOf(bytes, type), limits) };
  if (/^(?!image).*[/+]xml$/.test(media)) return { value: parseXml(textOf(bytes, type), limits) };
  if (isText(bytes, type)) return { value: textOf(bytes, type) };
  const file = fileValueOf(bytes, fileNameOf('http://call/', headers), media);
  return { value: file, files: [{ id: file.id, content: bytes }] };
}

/** Nearly all JSON is UTF-8, which Node decodes faster than a detecting reader can. */
function readJson(bytes: Buffer, limits: Limits): Value {
  const isWide = bytes[0] === 0 || bytes[1] === 0;
  if (!isWide && isAscii(bytes)) return readOneJson(bytes.toString('latin1'), limits);
  return !isWide && isUtf8(bytes) ? readOneJson(bytes.toString(), limits) : readJsonFile(bytes, limits);
}

function unlessRefused(read: () => CallBody): CallBody | undefined {
  try {
    return read();
  } catch (error) {
    if (refusalOf(error)) return undefined;
    throw error;
  }
}

async function unpacked(bytes: Buffer, headers: Headers, { bodyBytes }: Limits): Promise<Buffer> {
  try {
    return await unpack(bytes, headers, bodyBytes, 'The body');
  } catch (error) {
    throw new Refusal(error instanceof TooLarge ? 413 : 400, messageOf(error));
  }
}

/** `URLSearchParams` knows no character set but UTF-8. */
function readForm(bytes: Buffer, type: string): Value {
  const fields = bytes
    .toString('latin1')
    .split('&', MOST_FIELDS + 1)
    .filter(Boolean);
  if (fields.length > MOST_FIELDS) throw tooManyFields();
  const byteOf = (_escape: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  const decode = (part: string): string =>
    textOf(Buffer.from(part.replaceAll('+', ' ').replace(/%([\da-f]{2})/gi, byteOf), 'latin1'), type);
  return byName(
    fields.map((field) => {
      const at = field.includes('=') ? field.indexOf('=') : field.length;
      return [decode(field.slice(0, at)), decode(field.slice(at + 1))];
    }),
  );
}

async function readParts(bytes: Buffer, type: string, { bodyBytes }: Limits): Promise<CallBody> {
  const { Busboy } = await import('@fastify/busboy');
  const parts: [string, () => Value][] = [];
  const files: StoredFile[] = [];
  try {
    const reader = new Busboy({
      headers: { 'content-type': type },
      isPartAFile: (_field, partType, fileName) => fileName !== undefined || partType === 'application/octet-stream',
      limits: { fieldSize: bodyBytes, parts: MOST_FIELDS },
    });
    reader.on('partsLimit', () => reader.emit('error', tooManyFields()));
    reader.on('field', (name = '', text) => parts.push([name, () => text]));
    reader.on('file', (name = '', stream, fileName = '', _encoding, partType) => {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', () => undefined);
      const keep = (): Value => {
        const content = Buffer.concat(chunks);
        // A browser sends this for a file input that was left empty.
        if (fileName === '' && content.length === 0) return null;
        const file = fileValueOf(content, fileName, partType);
        files.push({ id: file.id, content });
        return file;
      };
      parts.push([name, keep]);
    });
    const finished = once(reader, 'finish');
    reader.on('error', () => undefined).end(bytes);
    await finished;
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(400, `The body is not a valid multipart form (${messageOf(error)}).`);
  }
  return { value: byName(parts.map(([name, valueOfPart]) => [name, valueOfPart()])), files };
}

function tooManyFields(): Refusal {
  return new Refusal(413, `The form has more than the limit of ${MOST_FIELDS.toLocaleString('en')} fields.`);
}
