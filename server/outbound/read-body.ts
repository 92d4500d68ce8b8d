// A reply's body as bytes: decompressed, and within the size limit.
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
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

export async function readBody(
  stream: AsyncIterable<Buffer>,
  headers: Readonly<Record<string, string>>,
  limit: number,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  if (size === 0) return Buffer.alloc(0);

  let bytes: Buffer = Buffer.concat(chunks, size);
  const encodings = headers['content-encoding']?.toLowerCase().match(/[\w-]+/g) ?? [];
  for (const encoding of [...encodings].reverse()) bytes = await decompress(bytes, encoding, limit);
  return bytes;
}

async function decompress(bytes: Buffer, encoding: string, limit: number): Promise<Buffer> {
  const decompressor = DECOMPRESSORS.get(encoding);
  if (!decompressor) throw new Error(`the reply has the unknown content encoding "${encoding}".`);
  try {
    return await decompressor(bytes, { maxOutputLength: limit });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(limit);
    throw new Error(`the reply is not valid ${encoding} (${messageOf(error)}).`);
  }
}

function tooLarge(limit: number): Error {
  return new Error(`the reply is larger than the limit of ${limit / MEGABYTE} MB.`);
}
