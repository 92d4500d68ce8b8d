import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { causeOf } from '../error-code.ts';
import type { NamedBytes } from '../runner/protocol.ts';
import { WrongCall } from '../wrong-call.ts';

/** The file that an argument names, or standard input for `-`. */
export async function readArgument(path: string): Promise<NamedBytes> {
  if (path === '-') return { name: 'standard input', bytes: await buffer(process.stdin) };
  try {
    return { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw new WrongCall(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}
