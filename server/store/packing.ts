// Large inputs are stored packed. Packing rows of JSON takes a fraction of the time that the database would take to write
// them, and is done on another thread.
import { promisify } from 'node:util';
import { brotliCompress, brotliDecompress, constants } from 'node:zlib';
import type { Step } from '#shared/runtime/step.ts';

const LEAST_BYTES = 64_000;
/** Before Brotli's bytes. JSON cannot begin with it, in any encoding. */
const MARK = 0x01;

export function packed(json: Uint8Array): Step<Uint8Array> {
  if (json.length < LEAST_BYTES) return json;
  const params = { [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MIN_QUALITY };
  // Between two chunks it would wait for a turn of this thread.
  const packing = promisify(brotliCompress)(json, { params, chunkSize: Math.ceil(json.length / 4) });
  return packing.then((bytes) => Buffer.concat([Uint8Array.of(MARK), bytes]));
}

export function unpacked(stored: Uint8Array): Step<Uint8Array> {
  if (stored[0] !== MARK) return stored;
  return promisify(brotliDecompress)(stored.subarray(1), { chunkSize: Math.max(stored.length, LEAST_BYTES) });
}
