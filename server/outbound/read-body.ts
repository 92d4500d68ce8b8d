// A body as bytes: decompressed, and within the size limit.

import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import type { Headers } from '#shared/http/message.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { MEGABYTE } from '#shared/runtime/limits.ts';
import { codeOf } from '../error-code.ts';

type Decompress = (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const ZLIB_METHOD = 8;

const DECOMPRESSORS = new Map<string, Decompress>([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['br', promisify(brotliDecompress)],
  // Some services send the raw stream, without the zlib header that the standard asks for.
  [
    'deflate',
    (bytes, options) => promisify((bytes.readUInt8() & 0x0f) === ZLIB_METHOD ? inflate : inflateRaw)(bytes, options),
  ],
  ['identity', async (bytes) => bytes],
]);

const REPLY = 'the reply';

export class TooLarge extends Error {
  constructor(subject: string, limit: number) {
    super(`${subject} is larger than the limit of ${limit / MEGABYTE} MB.`);
  }
}

export async function readBody(stream: AsyncIterable<Buffer>, headers: Headers, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw new TooLarge(REPLY, limit);
    chunks.push(chunk);
  }
  return unpack(Buffer.concat(chunks, size), headers, limit, REPLY);
}

/** @param subject What an error calls the body. */
export async function unpack(packed: Buffer, headers: Headers, limit: number, subject: string): Promise<Buffer> {
  let bytes = packed;
  const encodings = (bytes.length > 0 && headers['content-encoding']?.toLowerCase().match(/[\w-]+/g)) || [];
  for (const encoding of [...encodings].reverse()) {
    const decompressor = DECOMPRESSORS.get(encoding);
    if (!decompressor) throw new Error(`${subject} has the unknown content encoding "${encoding}".`);
    try {
      bytes = await decompressor(bytes, { maxOutputLength: limit });
    } catch (error) {
      if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw new TooLarge(subject, limit);
      throw new Error(`${subject} is not valid ${encoding} (${messageOf(error)}).`);
    }
  }
  return bytes;
}
