import { UnreadableFile } from '#shared/formats/decode.ts';
import { readJsonFile } from '#shared/formats/read-file.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import type { Value } from '#shared/values/value.ts';

/**
 * Reads a request or a bundle, whose own `levels` around what it carries do not count against the limit of nesting.
 * @throws UnreadableFile, which names the limit as it is set.
 */
export function readWrappedJson(bytes: Uint8Array, limits: Limits, levels: number): Value {
  const nesting = limits.nesting + levels;
  try {
    return readJsonFile(bytes, { ...limits, nesting });
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    throw new UnreadableFile(error.message.replace(`limit of ${nesting} levels`, `limit of ${limits.nesting} levels`));
  }
}
